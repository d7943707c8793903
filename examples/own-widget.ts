// A field of your own, with keys, mouse, help line and plain mode. Run it with: node --import tsx examples/own-widget.ts
import { ask, type Canvas, type Conversation, Field, Form, type Hint, type InputEvent, type Size } from "detent";

const KEYS = { left: "fewer", right: "more" } as const;
const MOST = 5;

class Stars extends Field<number> {
  override measure(): Size {
    return { width: 2 * MOST, height: 1 };
  }

  draw(canvas: Canvas): void {
    const x = canvas.text(0, 0, "★ ".repeat(this.value), { fg: "#d7a000" });
    canvas.text(x, 0, "☆ ".repeat(MOST - this.value), this.theme.muted);
  }

  override handle(event: InputEvent): boolean {
    const action = this.actionFor(event, KEYS);
    if (action) this.value += action === "more" ? 1 : -1;
    else if (event.type === "mouse" && event.action !== "wheel") this.value = Math.floor(event.x / 2) + 1;
    else return false;
    return true;
  }

  override hints(): Hint[] {
    return this.hintFor(KEYS, "rate", "fewer", "more");
  }

  protected override constrain(value: number): number {
    return Math.max(1, Math.min(MOST, value));
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const answer = await conversation.ask(`${name} (1 to ${MOST})`);
    if (!/^[1-5]$/.test(answer)) return `Enter a number from 1 to ${MOST}`;
    this.value = Number(answer);
    return undefined;
  }
}

const fields = { food: new Stars({ label: "Food", value: 3 }), service: new Stars({ label: "Service", value: 3 }) };
console.log(JSON.stringify(await ask(new Form({ title: "How was it?", fields }))));
