import { useEffect } from "preact/hooks";

/** Takes a file dropped anywhere on the page, which the browser would otherwise open in the page's place. */
export function useFileDrop(onFile: (file: File) => void): void {
  useEffect(() => {
    function accept(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) onFile(file);
    }
    const listening = new AbortController();
    addEventListener("dragover", accept, listening);
    addEventListener("drop", accept, listening);
    return () => listening.abort();
  }, [onFile]);
}
