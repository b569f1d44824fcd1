import "./theme/fonts.css";
import "./kit/tokens.css";
import "./kit/base.css";
import "./kit/controls.css";
import "./kit/inputs.css";
import "./kit/overlays.css";
import "./kit/surfaces.css";
import "./kit/feedback.css";
import { createRoot } from "react-dom/client";
import { watchSignInLinks } from "./account/signIns";
import { App } from "./app/App";
import { speakBuiltIn } from "./i18n/speech";
import { watchTheme } from "./theme/watch";

watchSignInLinks();
watchTheme();
const root = document.getElementById("root");
if (root) void speakBuiltIn().then(() => createRoot(root).render(<App />));
