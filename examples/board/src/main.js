import { Queens } from "greedy-queens";

import { write } from "./dom.js";
import { startPage } from "./page.js";

Queens.load().then(startPage, (error) => write("#problem", error.message));
