import { range } from "d3-array";
import { expect, test } from "vitest";
import { layOut } from "./layout";

const load = (reactivePowerMvar, activePowerMw) => ({ reactivePowerMvar, activePowerMw });
const activePowersMw = range(-2, 103);
const reactivePowersMvar = range(-62, 63);

// A plane, so that the place of each contour is known.
const layout = layOut(
  {
    grid: {
      activePowersMw,
      reactivePowersMvar,
      values: activePowersMw.map((p) => reactivePowersMvar.map((q) => 80 + 0.15 * p - 0.02 * q)),
    },
    regions: [
      {
        state: "GENERATING",
        edges: [
          { limit: "FIELD", points: [load(60, 0), load(60, 100)] },
          { limit: "ARMATURE", points: [load(60, 100), load(-60, 100)] },
          { limit: "STABILITY", points: [load(-60, 100), load(-60, 0)] },
        ],
      },
    ],
    histogram: {
      cellMva: 2,
      cells: [
        { ...load(0, 50), hours: 400 },
        { ...load(90, 50), hours: 100 },
      ],
    },
    markers: [],
  },
  900,
);

test("each contour's label stands where the figure has that value", () => {
  const { x, y } = layout.frame;
  expect(layout.contourLabels.length).toBeGreaterThan(8);
  for (const label of layout.contourLabels) {
    expect(80 + 0.15 * y.invert(label.y) - 0.02 * x.invert(label.x)).toBeCloseTo(Number(label.lines[0]), 6);
  }
});

test("both axes have one scale, and hours outside the chart stay in the picture", () => {
  const { x, y, right } = layout.frame;
  const [most, outside] = layout.hours.discs;
  expect(x(10) - x(0)).toBeCloseTo(y(0) - y(10), 9);
  expect(outside.x).toBeLessThan(right);
  expect(most.r / outside.r).toBeCloseTo(2, 9);
});

test("each limit is named outside its own edge", () => {
  const { x, y } = layout.frame;
  const named = (start) => layout.limitLabels.find((label) => label.lines[0].startsWith(start));
  expect(x.invert(named("Field").x)).toBeGreaterThan(60);
  expect(x.invert(named("Stability").x)).toBeLessThan(-60);
  expect(y.invert(named("Armature").y)).toBeGreaterThan(100);
});
