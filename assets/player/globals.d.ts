/** The texts of files. detcolor/trace/bundle.py gives each to a script that names it. */
declare const referenceSource: string;
declare const worksheetStyles: string;
declare const printStyles: string;

/** A row of docs/glossary.md. */
interface Term {
  /** The ways in which a text writes it. The first is its name. */
  forms: string[];
  meaning: string;
  /** The paper's word or symbol for it, or "". */
  paper: string;
  /** The step that introduces it, as "chapter/step"; "" if the course does not use it. */
  place: string;
}
declare const glossaryTerms: Term[];

/** Only in the engine of detcolor/sharing/figures.py: calls a function that Python has offered. */
declare function call_python(name: string, value: string): string;

/** vis-network, which detcolor/trace/bundle.py puts in front of the modules. */
declare const vis: {
  Network: new (container: HTMLElement, data: object, options: object) => VisNetwork;
};

interface VisPoint {
  x: number;
  y: number;
}

interface VisNetwork {
  on(
    event: string,
    handler: (event: { nodes: number[]; pointer: { DOM: VisPoint } }) => void,
  ): void;
  setData(data: object): void;
  setSize(width: string, height: string): void;
  redraw(): void;
  destroy(): void;
  moveTo(view: { position?: VisPoint; scale?: number }): void;
  moveNode(node: number, x: number, y: number): void;
  getViewPosition(): VisPoint;
  getPosition(node: number): VisPoint;
  DOMtoCanvas(point: VisPoint): VisPoint;
  getScale(): number;
  getPositions(): Record<number, VisPoint>;
  getNodeAt(point: VisPoint): number | undefined;
  canvasToDOM(point: VisPoint): VisPoint;
}
