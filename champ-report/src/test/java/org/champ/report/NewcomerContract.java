package org.champ.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.champ.analysis.Result;
import org.champ.core.partition.Partition;
import org.champ.internal.BestMatches;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What the page shows is so, and its answer is not hidden. */
abstract class NewcomerContract {
    private final Browser browser;

    NewcomerContract(Browser browser) {
        this.browser = browser;
    }

    @Test
    void aSelectionWorksInANotebook() throws IOException {
        browser.openInANotebook(SamplePage.SINGLE.file());

        assertThat(
                        browser.strings(
                                "document.querySelector('#communities button').click(); return [document.querySelector('#member-count').textContent]"))
                .singleElement()
                .asString()
                .startsWith("Community ");
    }

    @Test
    void aNodeIsFoundWithoutItsStrokesOrSpacesAndItsPathHasItsGap() {
        SamplePage.LONG.openIn(browser);

        browser.find("#search").sendKeys("Notre Dame");
        assertThat(browser.texts("#matches button")).singleElement().asString().startsWith("NotreDame");
        assertThat(browser.texts("#network .match")).hasSize(6);
        browser.find("#search").clear();
        browser.find("#search").sendKeys("lukasz", Keys.ENTER);

        assertThat(browser.texts("#node button")).hasSize(2);
        assertThat(browser.attributes("#alluvial .path", "d"))
                .isNotEmpty()
                .allMatch(path -> CharMatcher.is('M').countIn(path) == 2);
        assertThat(browser.strings("return [document.querySelector('#node').getBoundingClientRect().bottom < 700]"))
                .containsExactly("true");
        assertThat(browser.find(".overview").getText()).startsWith("12 nodes");
    }

    @Test
    void captionsSpeakOnlyOfWhatIsShownAndLabelsAreNoDecimals() {
        SamplePage.SINGLE.openIn(browser);

        assertThat(browser.texts("figcaption"))
                .noneMatch(caption -> caption.contains("layer") || caption.contains("largest communities"));
        assertThat(browser.texts("#ruler svg > text"))
                .filteredOn(text -> text.contains("."))
                .isNotEmpty()
                .allMatch(text -> text.contains("#"));
    }

    @Test
    void anyLayerCanBeDrawn() {
        SamplePage.LONG.openIn(browser);

        browser.find("#drawn-layer option[value='6']").click();

        assertThat(browser.texts("#network .labels text")).contains("NotreDame").doesNotContain("Łukasz");
        assertThat(browser.find("#network figcaption").getText()).contains("layer 6");
    }

    @Test
    void theSelectedCommunityFollowsItsMembersAndTheKeyFadesWithTheRest() {
        Result result = SamplePage.SINGLE.openIn(browser);
        Partition fine = result.at(1).partition();

        for (int community = 0; community < fine.communityCount(); community++) {
            browser.click("tr[data-domain='" + result.at(1).domain().index() + "'] td");
            browser.press(Keys.ESCAPE);
            List<String> plain = browser.attributes("#network .key rect", "fill");
            browser.click("#communities [data-community='" + community + "']");
            assertThat(browser.attributes("#network .key rect", "fill"))
                    .filteredOn(plain::contains)
                    .containsExactly(plain.get(community));
            browser.click("tr[data-domain='" + result.at(0.5).domain().index() + "'] td");

            assertThat(browser.attributes("#communities [aria-pressed=true]", "data-community"))
                    .containsExactly(Integer.toString(
                            BestMatches.of(fine, result.at(0.5).partition()).container()[community]));
        }
    }

    @Test
    void theArrowsWorkAfterAClickOnARowAndDownloadIsNearTheSearch() {
        SamplePage.SINGLE.openIn(browser);
        browser.click("tr[data-domain='1'] td");

        browser.press(Keys.ARROW_RIGHT);
        assertThat(browser.attributes("tr[aria-current]", "data-domain")).containsExactly("2");
        browser.find("#search").sendKeys(Keys.TAB);
        assertThat(browser.strings("return [document.activeElement.textContent]"))
                .containsExactly("Download CSV");
    }

    @Test
    void afterAZoomAndAResizeTheEdgesStayUnderTheirNodes() throws IOException {
        browser.openInFrame(SamplePage.SINGLE.file());
        browser.click("#network [aria-label='Zoom in']");

        browser.setFrameWidth(500);

        assertThat(browser.strings("""
                const stage = document.querySelector("#network .stage");
                const origin = new DOMPoint(0, 0).matrixTransform(stage.querySelector("svg").getScreenCTM());
                return [Math.abs(origin.x - stage.getBoundingClientRect().left - stage.__zoom.x) < 1];
                """)).containsExactly("true");
    }

    @Test
    void aZoomedChartHasItsAxesAgain() {
        SamplePage.SINGLE.openIn(browser);
        List<String> whole = browser.attributes("#lines .stage > svg", "viewBox");

        browser.click("#lines [aria-label='Zoom in']");

        assertThat(browser.texts("#lines .ticks")).hasSize(2).allMatch(ticks -> ticks.matches("[-−.\\d]{4,}"));
        assertThat(browser.attributes("#lines .stage > svg", "viewBox")).isEqualTo(whole);
    }

    @Test
    void withoutARecommendationThePageOpensOnTheVerdict() {
        SamplePage.RANDOM.openIn(browser);

        assertThat(browser.find("main").getText())
                .contains("No partition is recommended")
                .doesNotContain("Download", "The network\n");
        assertThat(browser.find("#download").isDisplayed()).isFalse();
        browser.click("[data-reveal]");
        assertThat(browser.find("#network canvas").getSize().getWidth()).isGreaterThan(300);
    }

    @Test
    void uncertainNodesAndEventsCanBeRead() {
        Result result = SamplePage.SINGLE.openIn(browser);
        browser.click("#uncertain summary");

        assertThat(Double.parseDouble(browser.await("#uncertain small").getText()))
                .isCloseTo(
                        Collections.min(result.descriptions()
                                .get(0)
                                .stability()
                                .orElseThrow()
                                .ofNodes()),
                        within(0.006));
        assertThat(browser.find("main").getText()).doesNotContain("colours are grey", " stable");
        SamplePage.MERGING.openIn(browser);
        assertThat(browser.texts("#events li")).singleElement().asString().contains("merge into community");
    }

    @Test
    void signsHaveAKeyAndMapsMarkTheRecommendations() {
        SamplePage.SIGNED.openIn(browser);
        assertThat(browser.texts("#network .key text")).contains("negative edge");

        Result result = SamplePage.LAYERED.openIn(browser);
        assertThat(browser.texts("#domains-communities text"))
                .contains("Recommended: #"
                        + result.advice().recommendations().get(0).label());
    }
}
