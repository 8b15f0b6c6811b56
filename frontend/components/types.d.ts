// What ChartJson.java sends. Positions on a log axis are exponents of ten.

interface Mark {
  x: number;
  y: number;
  target: string;
  tooltip: string[];
}

interface Series {
  name: string;
  colour: string;
  style: "circle" | "square" | "triangle" | "diamond" | "cross" | "line" | "dashed";
  paths: Mark[][];
}

interface Axis {
  label: string;
  kind: "linear" | "log" | "category";
  min: number;
  max: number;
  ticks: string[];
}

interface XySpec {
  kind: "xy";
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
}

interface Paint {
  colour: string | null;
  ink: string | null;
  symbol: string;
}

interface Spot extends Paint {
  well: string;
  name: string;
  toCheck: boolean;
  excluded: boolean;
  tooltip: string[];
  replicates: string[];
}

interface PlateSpec {
  kind: "plate";
  title: string;
  rows: number;
  columns: number;
  /** Down each column in turn. */
  spots: Spot[];
  keys: (Paint & { label: string })[];
  scale?: { label: string; low: string; high: string; colours: string[] };
}

// What ImageViewer.java sends. Places are in the pixels of the original image.

interface Place {
  x: number;
  y: number;
}

interface ImageWell extends Place {
  well: string;
  /** Rows and columns count from 1. */
  row: number;
  column: number;
  toCheck: boolean;
  excluded: boolean;
  tooltip: string[];
  spots: (Place & { analyte: string; line: string })[];
}

interface ImageOverlay {
  pitch: number;
  radius: number;
  wells: ImageWell[];
}

// What Sheet.java sends.

interface SheetHeading {
  text: string;
  unit: string;
  classes: string;
  sort: "" | "none" | "ascending" | "descending";
}

/** Plain text; or text, classes and a tooltip. */
type SheetCell = string | [string, string, string];

interface SheetSpec {
  title: string;
  headings: SheetHeading[];
  count: number;
  rows: SheetCell[][];
}
