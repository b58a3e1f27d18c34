// The domains along the one free parameter, on an axis that zooms until the narrowest can be picked.
import * as d3 from "d3";
import { INK } from "./colours.js";
import { data } from "./data.js";
import { one } from "./dom.js";
import { follow, selection } from "./selection.js";
import { box, letter, newSheet, widthIn } from "./sheet.js";
import { widthOf } from "./words.js";
import { addZoom } from "./zoom.js";

/** @param {HTMLElement} figure */
export function showRuler(figure) {
    const surface = one(".drawing", figure);
    const entries = Object.entries(data.domains);
    const ends = [entries[0][1].span[0], entries[entries.length - 1][1].span[1]];
    const whole = () => d3.scaleLinear(ends, [12, widthIn(figure) - 12]);
    const middle = () => d3.mean(data.domains[selection().domain].span) ?? 0;
    const draw = () => {
        const width = widthIn(figure);
        const x = d3.zoomTransform(surface).rescaleX(whole());
        const sheet = newSheet(figure, "sheet", width, 80);
        entries.forEach(([domain, { span, label: name }], index) => {
            const label = `#${name}`;
            const [left, right] = span.map((end) => Math.max(12, Math.min(width - 12, x(end))));
            const isSelected = Number(domain) === selection().domain;
            if (right > left) {
                box(sheet, left, 20, right - left, 24, isSelected ? INK : index % 2 ? "#c9ced4" : "#e7eaed")
                    .attr("data-pick-domain", domain)
                    .attr("data-tip", data.domains[Number(domain)].words);
                if (!isSelected && widthOf(label) + 4 < right - left) {
                    letter(sheet, (left + right) / 2, 32, label);
                }
                if (isSelected) {
                    letter(sheet, Math.max(36, Math.min(width - 36, (left + right) / 2)), 10, `▾ ${label}`)
                        .attr("font-weight", "bold")
                        .attr("dx", widthOf(label) / 2);
                }
            }
        });
        sheet
            .append("g")
            .attr("transform", "translate(0,44)")
            .call(
                d3
                    .axisBottom(x)
                    .ticks(width / 90)
                    .tickSizeOuter(0),
            )
            .attr("font-size", 11)
            .attr("font-family", null);
        letter(sheet, width / 2, 72, data.axis);
    };
    const bringIntoView = addZoom(figure, surface, 2 ** 20, draw, () => [whole()(middle()), 40]);
    follow(() => {
        draw();
        bringIntoView([whole()(middle()), d3.zoomTransform(surface).invertY(40)]);
    });
}
