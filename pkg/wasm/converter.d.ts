declare const file: { readonly name: string; readonly url: string; readonly bytes: number; readonly digest: string };
export default file;
