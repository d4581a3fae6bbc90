import { startEngine } from "../../engine/instance";
import type { Progress, Reply } from "../../protocol";
import type { Given } from "../protocol";
import { canReadBlobs, Disk } from "./disk";
import { classServices } from "./services";

/** The engine as a function that takes files with a request, and gives files with its result. */
export async function startClassEngine(
  wasm: Uint8Array,
  tell: (progress: Progress) => void,
): Promise<(request: Given) => Reply> {
  const readsBlobs = canReadBlobs();
  const disk = new Disk(readsBlobs);
  const engine = await startEngine(wasm, classServices(disk, tell));
  return ({ mount = {}, collect = "out", ...request }) => {
    for (const [path, folder] of Object.entries(mount)) disk.mount(path, folder);
    const reply = engine(request);
    const left = disk.collect(collect);
    for (const path of ["out", "scratch", "loose"]) disk.remove(path);
    return "result" in reply ? { result: { ...(reply.result as object), ...left, readsBlobs } } : reply;
  };
}
