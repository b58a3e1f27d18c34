// The adjacency matrix of a dense network, sorted by community.
import * as d3 from "d3";
import { INK, byCommunity, colourOf, faded, isLit } from "./colours.js";
import { bytesOf, data } from "./data.js";
import { element, one } from "./dom.js";
import { filledLayers, isMultilayer, layerTitle, nodes, nodesByLayer } from "./nodes.js";
import { followIn } from "./schedule.js";
import { select } from "./selection.js";
import { box, drawKey, letter, newSheet, widthIn } from "./sheet.js";
import { counted } from "./words.js";

const NEGATIVE = "#b2182b";
const shade = d3.scaleLinear([-127, 0, 127], [NEGATIVE, "#fff", INK]);
const inks = new Uint32Array(
    Uint8Array.from(
        d3
            .range(-127, 128)
            .map((weight) => d3.rgb(shade(weight)))
            .flatMap(({ r, g, b }) => [r, g, b, 255]),
    ).buffer,
);

/**
 * @param {Int8Array} weights
 * @param {number[]} order of the rows and the columns
 * @returns {string} the address of an image with a pixel for each pair
 */
function imageOf(weights, order) {
    const size = order.length;
    const image = new ImageData(size, size);
    const pixels = new Uint32Array(image.data.buffer);
    order.forEach((from, row) => order.forEach((to, column) => (pixels[row * size + column] = inks[127 + weights[from * size + to]])));
    const canvas = Object.assign(document.createElement("canvas"), { width: size, height: size });
    canvas.getContext("2d")?.putImageData(image, 0, 0);
    return canvas.toDataURL();
}

/**
 * @param {HTMLElement} figure
 * @param {import("./selection.js").Selection} selection
 * @param {import("./partition.js").Partition} partition
 * @param {number} layer
 * @param {Int8Array} weights
 */
function draw(figure, selection, partition, layer, weights) {
    const own = nodesByLayer[layer];
    const communityAt = (/** @type {number} */ row) => partition.communityOf[own[row]];
    const order = d3.sort(own.keys(), (row) => -partition.sizes[communityAt(row)], communityAt);
    const width = widthIn(figure);
    const side = Math.min(width - 20, 440);
    const [left, top, cell] = [(width - side + 10) / 2, 34, side / own.length];
    const sheet = newSheet(figure, "sheet", width, top + side + 6);
    letter(sheet, width / 2, 10, `Partition ${data.domains[selection.domain].label}${isMultilayer ? `, ${layerTitle(layer)}` : ""}`);
    const image = sheet.append("image").attr("x", left).attr("y", top).attr("width", side).attr("height", side);
    image.attr("xlink:href", imageOf(weights, order)).style("image-rendering", cell >= 1 ? "pixelated" : "auto");
    let start = 0;
    for (const [community, rows] of d3.group(order, communityAt)) {
        const length = rows.length * cell;
        const colour = isLit(selection, community) ? colourOf(partition, community) : faded(colourOf(partition, community));
        box(sheet, left - 10, top + start, 8, length, colour).attr("data-community", community);
        box(sheet, left + start, top - 10, length, 8, colour).attr("data-community", community);
        box(sheet, left + start, top + start, length, length, "none")
            .attr("stroke", colour)
            .attr("stroke-width", selection.lit.has(community) ? 2.5 : 1)
            .attr("data-community", community)
            .attr("data-tip", `Community ${community + 1}: ${counted(rows.length, "node")}`);
        start += length;
    }
    const marked = order.findIndex((row) => selection.copies.includes(own[row]));
    if (marked >= 0) {
        box(sheet, left - 12, top + marked * cell, side + 12, cell, "none")
            .attr("class", "path")
            .attr("stroke", INK);
    }
}

/** @param {HTMLElement} figure */
export function showMatrix(figure) {
    const options = filledLayers.map((layer) => new Option(nodes.layerNames[layer], nodes.layerNames[layer]));
    const menu = /** @type {HTMLSelectElement} */ (element("select", { id: "layer" }, ...options));
    menu.addEventListener("change", () => select({ layer: menu.value }));
    if (isMultilayer) {
        one(".tools", figure).prepend(element("label", {}, "Layer ", menu));
    }
    followIn(figure, (selection) => {
        const { partition, listed, copies } = selection;
        const holding = copies[0] ?? partition?.communityOf.indexOf(listed ?? -1) ?? -1;
        const layer = filledLayers.find((each) => nodes.layerNames[each] === selection.layer) ?? nodes.layers[holding] ?? filledLayers[0];
        const weights = new Int8Array(bytesOf(nodes.matrices[layer]).buffer);
        menu.value = nodes.layerNames[layer];
        if (partition) {
            draw(figure, selection, partition, layer, weights);
        } else {
            newSheet(figure, "sheet", widthIn(figure), 0);
        }
        const { title, key } = byCommunity(selection);
        const present = new Set(nodesByLayer[layer].map((node) => partition?.communityOf[node]));
        const negative = weights.some((weight) => weight < 0) ? [{ words: "negative edge", colour: NEGATIVE }] : [];
        const shown = key.filter(({ community }) => community === undefined || present.has(community));
        drawKey(figure, {
            title,
            key: [...shown, { words: weights.every((weight) => weight % 127 === 0) ? "edge" : "heavy edge", colour: INK }, ...negative],
        });
    });
}
