import { useEffect } from "react";
import { queryClient } from "../api/queries";

/** A refusal can mean that the model has changed since it was read, so each new one has it read again. */
export function useFreshModel(refusal: unknown): void {
  useEffect(() => {
    if (refusal) void queryClient.invalidateQueries({ queryKey: ["session.get"] });
  }, [refusal]);
}
