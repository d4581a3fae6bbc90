import { startEngine } from "./instance";
import { serve } from "./serve";

serve(startEngine);
