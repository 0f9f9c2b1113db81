declare module "*.css";
declare module "*.frag" {
  const source: string;
  export default source;
}
declare module "*.vert" {
  const source: string;
  export default source;
}
