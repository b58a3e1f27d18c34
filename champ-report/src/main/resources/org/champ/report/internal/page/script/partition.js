// The partitions, decoded from their changes to each other.
import * as d3 from "d3";
import { data } from "./data.js";

/**
 * @typedef {object} Partition communities count from 0, by first appearance as in partitions.csv
 * @property {Int32Array} slots each node's place in the palette
 * @property {Int32Array} communityOf
 * @property {number[]} slotOf each community's place in the palette
 * @property {number[]} sizes
 * @property {number[]} bySize the communities, from the largest down
 */

const MOST_KEPT = 16;

/** @type {Map<number, Partition>} from the least recently used */
const kept = new Map();

/**
 * @param {Int32Array} slots
 * @param {number[]} runs triples of how many nodes to skip, how many to set, and their slot
 */
function applyChanges(slots, runs) {
    for (let at = 0, node = 0; at < runs.length; at += 3) {
        node += runs[at];
        for (const end = node + runs[at + 1]; node < end; node++) {
            slots[node] = runs[at + 2];
        }
    }
}

/**
 * @param {number} domain
 * @returns {Partition}
 */
function decode(domain) {
    const lineage = [];
    let ancestor = domain;
    for (let step; !kept.has(ancestor) && (step = data.partitions[ancestor]); ancestor = step.parent) {
        lineage.unshift(step.runs);
    }
    const slots = kept.get(ancestor)?.slots.slice() ?? new Int32Array(data.nodes.names.length);
    lineage.forEach((runs) => applyChanges(slots, runs));
    const communityOf = new Int32Array(slots.length);
    const ofSlot = new Int32Array(slots.length + data.colours.length).fill(-1);
    /** @type {number[]} */
    const slotOf = [];
    /** @type {number[]} */
    const sizes = [];
    for (let node = 0; node < slots.length; node++) {
        if (ofSlot[slots[node]] < 0) {
            ofSlot[slots[node]] = slotOf.push(slots[node]) - 1;
            sizes.push(0);
        }
        communityOf[node] = ofSlot[slots[node]];
        sizes[communityOf[node]]++;
    }
    return { slots, communityOf, slotOf, sizes, bySize: d3.sort(sizes.keys(), (community) => -sizes[community]) };
}

/**
 * @param {number} domain
 * @returns {Partition | undefined} nothing if the page lacks it
 */
export function partitionOf(domain) {
    if (!data.partitions[domain]) {
        return undefined;
    }
    const partition = kept.get(domain) ?? decode(domain);
    kept.delete(domain);
    kept.set(domain, partition);
    if (kept.size > MOST_KEPT) {
        kept.delete([...kept.keys()][0]);
    }
    return partition;
}
