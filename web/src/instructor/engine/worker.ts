import { serve } from "../../engine/serve";
import { startClassEngine } from "./instance";

serve((wasm) => startClassEngine(wasm, (progress) => self.postMessage(progress)));
