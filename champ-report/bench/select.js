// Times selections in each page that is named, in headless Chromium: from the click until the next frame has been painted.
// Each figure is scrolled into view in turn. It fails if the median with any of them is over a fifth of a second.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const CLICKS = 7;
const LIMIT_MS = 200;
const TARGETS = { community: "#communities [data-community]", node: "#members [data-pick]", partition: "tbody tr" };

/** Runs in the page. Each click must change the selection, and so the address. */
async function timeClicks([selector, count]) {
    const times = [];
    for (let click = 0; click < count; click++) {
        const others = [...document.querySelectorAll(`${selector}:not([aria-current], [aria-pressed=true])`)];
        const before = location.hash;
        const start = performance.now();
        others[Math.floor(((click * 0.618) % 1) * others.length)].click();
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        times.push(performance.now() - start);
        if (location.hash === before) {
            throw new Error(`a click on ${selector} selected nothing`);
        }
    }
    return times;
}

const median = (times) => [...times].sort((first, second) => first - second)[times.length >> 1];

const executablePath = process.env.CHAMP_CHROMIUM ?? execSync("command -v chromium").toString().trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-background-networking"] });
console.log("| Page | MB | Selection | Median, ms | With the slowest figure, ms | Slowest click, ms |\n|---|---|---|---|---|---|");
for (const file of process.argv.slice(2)) {
    const page = await browser.newPage({ viewport: { width: 1300, height: 900 } });
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector(".ready");
    const rounds = [];
    for (const figure of await page.locator("figure:visible").all()) {
        await page.locator(".cards li").first().dispatchEvent("click");
        await page.keyboard.press("Escape");
        await figure.evaluate((element) => element.scrollIntoView({ block: "center" }));
        for (const [kind, selector] of Object.entries(TARGETS)) {
            await page.waitForFunction(() => !document.querySelector("[aria-busy]"));
            rounds.push({ kind, figure: await figure.getAttribute("id"), times: await page.evaluate(timeClicks, [selector, CLICKS]) });
        }
    }
    for (const kind of Object.keys(TARGETS)) {
        const own = rounds.filter((round) => round.kind === kind).sort((first, second) => median(second.times) - median(first.times));
        const times = own.flatMap((round) => round.times);
        const [usual, slowFigure, slowest] = [median(times), median(own[0].times), Math.max(...times)].map(Math.round);
        console.log(`| ${[file, (statSync(file).size / 1e6).toFixed(1), kind, usual, `${slowFigure} (${own[0].figure})`, slowest].join(" | ")} |`);
        process.exitCode ||= Number(slowFigure > LIMIT_MS);
    }
    await page.close();
}
await browser.close();
