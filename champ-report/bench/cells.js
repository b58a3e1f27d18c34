// Writes cells.csv and cell-nodes.csv into the working folder: 200,000 cells of 20 types, with a graph and an embedding.
import { writeFileSync } from "node:fs";

const [CELLS, TYPES, NEIGHBOURS] = [200_000, 20, 4];
let state = 1;
const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
const below = (count) => Math.floor(uniform() * count);
const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

const types = Array.from({ length: TYPES }, () => ({ x: 30 * uniform(), y: 22 * uniform(), names: [] }));
const cells = Array.from({ length: CELLS }, (_, cell) => ({
    name: `${Array.from({ length: 16 }, () => "ACGT"[below(4)]).join("")}-${cell % 96}`,
    type: below(TYPES),
}));
cells.forEach(({ name, type }) => types[type].names.push(name));

const edges = cells.flatMap(({ name, type }) =>
    Array.from({ length: NEIGHBOURS }, () => {
        const { names } = types[uniform() < 0.9 ? type : uniform() < 0.8 ? type ^ 1 : below(TYPES)];
        return `${name},${names[below(names.length)]}\n`;
    }),
);
const rows = cells.map(
    ({ name, type }) => `${name},type ${type},${500 + below(8500)},${types[type].x + 0.7 * normal()},${types[type].y + 0.7 * normal()}\n`,
);
writeFileSync("cells.csv", `source,target\n${edges.join("")}`);
writeFileSync("cell-nodes.csv", `node,type,counts,x,y\n${rows.join("")}`);
