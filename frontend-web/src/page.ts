// The page. docs/web.md says how its parts fit together.

import { App } from "./page/app.ts";
import { scriptInterface } from "./page/script-interface.ts";
import "./page/style/base.css";
import "./page/style/dialogs.css";
import "./page/style/menu.css";
import "./page/style/machine.css";
import "./page/style/hardware.css";

const app = new App(document.body);
Object.assign(window, { backplane: scriptInterface(app) });
