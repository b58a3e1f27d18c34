// Paints up to hundreds of thousands of nodes on a canvas.
import * as d3 from "d3";

/**
 * @typedef {object} Scatter in pixels of the page
 * @property {Int32Array} order the points in view, from the lowest in the pile
 * @property {Float32Array} x
 * @property {Float32Array} y
 * @property {number} radius
 * @property {string[]} palette
 * @property {Int32Array} codes each point's place in the palette
 * @property {(point: number) => boolean} isSquare
 */

const MOST_SHAPES = 10_000;
const RIM = "#1f2328b0";

/**
 * @param {Scatter} scatter
 * @param {number} point
 * @returns {string} as an SVG path
 */
function outlineOf({ x, y, radius, isSquare }, point) {
    const path = d3.pathRound(2);
    if (isSquare(point)) {
        path.rect(x[point] - 0.85 * radius, y[point] - 0.85 * radius, 1.7 * radius, 1.7 * radius);
    } else {
        path.arc(x[point], y[point], radius, 0, 2 * Math.PI);
    }
    return path.toString();
}

/** @param {number} radius */
function rimWidth(radius) {
    return radius > 4 ? 0.6 : radius > 2.5 ? 0.3 : 0;
}

/**
 * Sets the pixels directly, which is many times quicker than filling so many shapes.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {Scatter} scatter
 * @param {number} density canvas pixels to a pixel of the page
 */
function stamp(context, { order, x, y, radius, palette, codes }, density) {
    const { width, height } = context.canvas;
    const image = context.createImageData(width, height);
    const pixels = new Uint32Array(image.data.buffer);
    const bytes = Uint8Array.from(palette.flatMap((colour) => ((rgb) => [rgb.r, rgb.g, rgb.b, 255])(d3.rgb(colour))));
    const inks = new Uint32Array(bytes.buffer);
    const reach = Math.ceil(radius * density);
    const steps = d3.range(-reach, reach + 1);
    const disc = d3.cross(steps, steps).filter(([dx, dy]) => Math.hypot(dx, dy) <= radius * density);
    const offsets = Int32Array.from(disc, ([dx, dy]) => dy * width + dx);
    for (const point of order) {
        const column = Math.round(x[point] * density);
        const centre = Math.round(y[point] * density) * width + column;
        for (let at = 0; at < offsets.length && column >= reach && column < width - reach; at++) {
            pixels[centre + offsets[at]] = inks[codes[point]];
        }
    }
    context.putImageData(image, 0, 0);
}

/** @returns {number} canvas pixels to a pixel of the page */
const currentDensity = () => Math.max(2, devicePixelRatio);

/** @param {HTMLCanvasElement} canvas which is emptied, and fitted to its place on the page */
export function clear(canvas) {
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.max(1, side * currentDensity()));
    return /** @type {CanvasRenderingContext2D} */ (Object.assign(canvas, { width, height }).getContext("2d"));
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Scatter} scatter
 */
export function paint(canvas, scatter) {
    const [context, density] = [clear(canvas), currentDensity()];
    if (scatter.order.length > MOST_SHAPES) {
        stamp(context, scatter, density);
        return;
    }
    context.scale(density, density);
    context.strokeStyle = RIM;
    context.lineWidth = rimWidth(scatter.radius);
    for (const point of scatter.order) {
        const shape = new Path2D(outlineOf(scatter, point));
        context.fillStyle = scatter.palette[scatter.codes[point]];
        context.fill(shape);
        if (rimWidth(scatter.radius) > 0) {
            context.stroke(shape);
        }
    }
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Scatter} scatter which it shows
 * @returns {SVGSVGElement} the same as shapes, or as an image if they are too many for a drawing program
 */
export function asSvg(canvas, scatter) {
    const svg = d3.create("svg");
    if (scatter.order.length > MOST_SHAPES) {
        svg.append("image").attr("width", "100%").attr("height", "100%").attr("xlink:href", canvas.toDataURL());
    } else {
        svg.attr("stroke", RIM.slice(0, 7)).attr("stroke-opacity", 0.7).attr("stroke-width", rimWidth(scatter.radius));
        const shapes = svg.selectAll().data(scatter.order).join("path").attr("class", "node");
        shapes.attr("d", (point) => outlineOf(scatter, point)).attr("fill", (point) => scatter.palette[scatter.codes[point]]);
    }
    return /** @type {SVGSVGElement} */ (svg.node());
}
