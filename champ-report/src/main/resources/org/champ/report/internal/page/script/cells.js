// The figures with a cell for each node in each layer. Thousands of shapes are slow to recolour, so a canvas takes their place.
import * as d3 from "d3";
import { byCommunity, faded, isLit } from "./colours.js";
import { all, one } from "./dom.js";
import { nodes } from "./nodes.js";
import { offerAsSvg } from "./save.js";
import { clear } from "./scatter.js";
import { followIn } from "./schedule.js";
import { selectNode, selection } from "./selection.js";
import { drawKey, outline } from "./sheet.js";
import { offerTips, wordsOfNode } from "./tips.js";

/** @returns {(node: number) => string} its community's colour, faded outside the selection */
function currentColours() {
    const { palette, codes } = byCommunity(selection());
    const shown = palette.map((colour, community) => (isLit(selection(), community) ? colour : faded(colour)));
    return (node) => shown[codes[node]];
}

/**
 * @param {HTMLElement} figure
 * @param {SVGSVGElement} svg its drawing
 * @returns {() => void} paints the cells again, as after a zoom
 */
export function showCells(figure, svg) {
    const cells = all("[data-node]", svg).map((mark) => {
        const shape = mark.getAttribute("d") ?? "";
        const [left, top, , , right, bottom] = shape.slice(1).split(/[ L]/).map(Number);
        mark.remove();
        return { node: Number(mark.dataset.node), shape, left, top, right, bottom };
    });
    const canvas = document.createElement("canvas");
    one(".stage", figure).prepend(canvas);

    const paint = () => {
        const context = clear(canvas);
        const { x, y, width } = svg.viewBox.baseVal;
        const colourOf = currentColours();
        context.scale(canvas.width / width, canvas.width / width);
        context.translate(-x, -y);
        let last = "";
        for (const { node, left, top, right, bottom } of cells) {
            if (colourOf(node) !== last) {
                context.fillStyle = last = colourOf(node);
            }
            context.fillRect(left, top, right - left, bottom - top);
        }
    };
    const nodeAt = (/** @type {MouseEvent} */ event) => {
        const [x, y] = d3.pointer(event, svg);
        return cells.findLast(({ left, top, right, bottom }) => left <= x && x < right && top <= y && y < bottom)?.node;
    };

    followIn(figure, (chosen) => {
        const own = new Set(chosen.copies);
        paint();
        outline(
            svg,
            cells.filter(({ node }) => own.has(node)).map(({ shape }) => shape),
            false,
        );
        drawKey(figure, byCommunity(chosen));
    });
    canvas.addEventListener("click", (event) => selectNode(nodes.names[nodeAt(event) ?? -1]));
    offerTips(canvas, (event) => wordsOfNode(nodeAt(event)));
    offerAsSvg(canvas, () => {
        const colourOf = currentColours();
        const copy = d3.create("svg").attr("viewBox", svg.getAttribute("viewBox"));
        const shapes = copy
            .selectAll()
            .data(cells)
            .join("path")
            .attr("d", ({ shape }) => shape);
        shapes.attr("data-node", ({ node }) => node).attr("fill", ({ node }) => colourOf(node));
        return /** @type {SVGSVGElement} */ (copy.node());
    });
    return paint;
}
