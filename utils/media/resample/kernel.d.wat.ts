/** The build compiles the text to these bytes. */
declare const binary: Uint8Array<ArrayBuffer>;
export default binary;
