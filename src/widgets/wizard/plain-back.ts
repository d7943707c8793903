import type { Conversation } from "../../core/conversation.ts";

/** The answer that goes back in plain mode. */
export const BACK = "<";

type AskOptions = Parameters<Conversation["ask"]>[1] & { readonly takesBack?: boolean };

/**
 * A conversation in which that answer calls `goBack`. The question is then dropped, as in a cancelled dialog.
 * Where they nest, as with a wizard in an interview, the innermost takes it.
 */
export function withWayBack(conversation: Conversation, goBack: () => void): Conversation {
  const ask = async (prompt: string, options?: AskOptions): Promise<string> => {
    const claimed: AskOptions = { ...options, takesBack: true };
    const answer = await conversation.ask(prompt, claimed);
    if (options?.takesBack || answer.trim() !== BACK) return answer;
    goBack();
    return new Promise(() => {});
  };
  return { ...conversation, ask };
}
