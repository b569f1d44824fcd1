import { acting, takeSeat, tokenOf } from "../api/identity";
import { overlay } from "../app/commands";
import { navigate, paths } from "../app/router";
import { editorsSaved } from "../lib/turns";

/** Runs a call after which the workspace holds another catalogue. An open editor first saves into the old one. */
export async function switchCatalogue(change: () => Promise<unknown>, destination: string = paths.home): Promise<void> {
  const from = location.hash;
  navigate(paths.home);
  await editorsSaved();
  try {
    await change();
  } catch (error) {
    navigate(from, { replace: true });
    throw error;
  }
  overlay.set(null);
  acting.set({});
  takeSeat(tokenOf());
  navigate(destination, { replace: true });
}
