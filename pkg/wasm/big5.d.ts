declare const rows: Record<number, string>;
export default rows;
