// How the communities of the leading partitions and of the selected partition nest.
import * as d3 from "d3";
import { crossTable, drawAlluvial, flowsOf, stackOf } from "./alluvial.js";
import { INK, byCommunity } from "./colours.js";
import { data } from "./data.js";
import { partitionOf } from "./partition.js";
import { followIn } from "./schedule.js";
import { box, drawKey, letter, newSheet, widthIn } from "./sheet.js";

/** @typedef {import("./alluvial.js").Stack} Stack */

const MIXED = "#7d8793";

/** Shares of all the nodes. */
const [LEAST_BLOCK, LEAST_CROSSING] = [1 / 100, 1 / 150];

/**
 * Puts each community by the block that holds most of it. That block's small communities share one.
 *
 * @param {import("./alluvial.js").Column} column
 * @param {Stack} [coarser]
 */
function nestedStack(column, coarser) {
    const { sizes, bySize, communityOf } = column.partition;
    const sources = coarser && crossTable(communityOf, sizes.length, coarser.places, coarser.blocks.length);
    const parents = sizes.map((_, community) => (sources ? d3.maxIndex(sources[community]) : 0));
    const heights = sizes.map((size, community) => d3.sum(sources?.[community] ?? [], (count, place) => count * place) / size);
    const isLarge = (/** @type {number} */ community) => sizes[community] >= LEAST_BLOCK * communityOf.length;
    const groups = d3
        .sort(
            d3.group(bySize, (community) => parents[community]),
            ([parent]) => parent,
        )
        .flatMap(([, children]) => [
            ...d3.sort(children.filter(isLarge), (community) => heights[community]).map((community) => [community]),
            children.filter((community) => !isLarge(community)),
        ]);
    return stackOf(
        column,
        groups.filter((group) => group.length > 0),
    );
}

/**
 * Gives each block the colour that most of its nodes have in the selected partition.
 *
 * @param {Stack} stack
 * @param {Int32Array} slots of each node, none beyond the last colour
 */
function colourBy({ blocks, places }, slots) {
    crossTable(places, blocks.length, slots, data.colours.length).forEach((counts, place) => {
        const slot = d3.maxIndex(counts);
        blocks[place].colour = 3 * counts[slot] >= 2 * blocks[place].size ? data.colours[slot] : MIXED;
    });
}

/** @param {import("./selection.js").Selection} selection */
function scalesAround({ domain: selected, partition: own }) {
    const found = [...new Set([selected, ...data.scales])].flatMap((domain) => {
        const partition = partitionOf(domain);
        return partition ? [{ title: `#${data.domains[domain].label}`, domain, partition, communities: partition.communityOf }] : [];
    });
    const columns = d3.sort(
        found,
        ({ partition }) => partition.sizes.length,
        ({ domain }) => domain,
    );
    /** @type {Stack[]} */
    const stacks = [];
    columns.forEach((column) => stacks.push(nestedStack(column, stacks.at(-1))));
    const slots = own?.slots.map((slot) => Math.min(slot, data.colours.length - 1));
    stacks.forEach((stack) => slots && colourBy(stack, slots));
    const flows = flowsOf(columns, stacks);
    for (const ribbons of flows.ribbons.flatMap((between) => [...d3.group(between, ({ to }) => to).values()])) {
        const main = d3.greatest(ribbons, ({ size }) => size);
        ribbons.forEach((ribbon) => (ribbon.opacity = ribbon === main ? 0.5 : ribbon.size >= LEAST_CROSSING * data.nodes.names.length ? 0.25 : 0));
    }
    return flows;
}

/**
 * @param {Stack[]} stacks
 * @param {import("./selection.js").Selection} selection
 * @returns the blocks that share with the selection most of the smaller of the two
 */
function kinOf(stacks, { partition, lit }) {
    if (!partition || lit.size === 0) {
        return new Set(stacks.flatMap(({ blocks }) => blocks));
    }
    const rows = partition.sizes.map((_, community) => (lit.has(community) ? 0 : -1));
    const members = partition.communityOf.map((community) => rows[community]);
    const count = d3.sum(lit, (community) => partition.sizes[community]);
    return new Set(
        stacks.flatMap(({ blocks, places }) => {
            const [shared] = crossTable(members, 1, places, blocks.length);
            return blocks.filter(({ size }, place) => 2 * shared[place] >= Math.min(count, size));
        }),
    );
}

/** @param {HTMLElement} figure */
export function showHierarchy(figure) {
    /** @type {{domain: number, flows: import("./alluvial.js").Flows} | undefined} */
    let last;
    followIn(figure, (selection) => {
        const { domain } = selection;
        last = last?.domain === domain ? last : { domain, flows: scalesAround(selection) };
        const { columns, stacks } = last.flows;
        const room = { width: widthIn(figure), top: 8, bottom: 380 };
        const sheet = newSheet(figure, "sheet", room.width, 422);
        const kin = kinOf(stacks, selection);
        const x = drawAlluvial(sheet, last.flows, room, (block) => kin.has(block), selection.copies[0] ?? -1);
        const column = columns.findIndex((each) => each.domain === domain);
        if (column >= 0) {
            box(sheet, x(column) - 22, 2, 44, 402, "none")
                .attr("class", "chosen")
                .attr("stroke", INK)
                .attr("stroke-width", 0.9);
        }
        letter(sheet, room.width / 2, 413, "Partition, from coarse to fine");
        const mixed = stacks.some(({ blocks }) => blocks.some(({ colour }) => colour === MIXED)) ? [{ words: "several", colour: MIXED }] : [];
        drawKey(figure, { title: `Mostly in this community of #${data.domains[domain].label}`, key: [...byCommunity(selection).key, ...mixed] });
    });
}
