import "./theme/fonts.css";
import "./kit/base.css";
import "./kit/controls.css";
import "./kit/inputs.css";
import "./kit/overlays.css";
import "./kit/surfaces.css";
import "./kit/feedback.css";
import { createRoot } from "react-dom/client";
import { watchSignInLinks } from "./account/signIns";
import { App } from "./app/App";
import { watchTheme } from "./app/preferences";

import.meta.glob("../../themes/*/tokens.css", { eager: true });

watchSignInLinks();
watchTheme();
const root = document.getElementById("root");
if (root) createRoot(root).render(<App />);
