/** electron-vite copies the file into the app, and gives its path. */
declare module '*.png?asset' {
  const path: string;
  export default path;
}
