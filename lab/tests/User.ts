// Someone at the page, who uses a pointer or only the keyboard.
import { readFileSync } from "node:fs";

import { type Locator, type Page, expect } from "@playwright/test";

export interface NamedFile {
  name: string;
  content: string | Buffer;
}

export class User {
  constructor(
    readonly page: Page,
    readonly keyboardOnly: boolean,
  ) {}

  /** Waits until no work is under way. One answer can start another piece of work, so it must stay so. */
  async settle(): Promise<void> {
    await this.page.evaluate(async () => {
      for (let quiet = 0; quiet < 3;) {
        await new Promise(requestAnimationFrame);
        quiet =
          document.querySelector("main") && !document.querySelector('[aria-busy="true"]') ? quiet + 1 : 0;
      }
    });
  }

  /** On a narrow screen, the page opens with its drawer shut. */
  async showControls(): Promise<void> {
    if (await this.button("Show the controls").isVisible()) await this.press("Show the controls");
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  figure(name: string): Locator {
    return this.page.locator(`figure[data-figure="${name}"]`);
  }

  /** The cells of the table row that begins with these words. */
  async row(first: string): Promise<string[]> {
    const cell = this.page.getByRole("cell", { name: first, exact: true });
    return this.page.getByRole("row").filter({ has: cell }).first().getByRole("cell").allTextContents();
  }

  command(): Locator {
    return this.page.locator(".command code").first();
  }

  async tabTo(target: Locator): Promise<void> {
    const element = await target.elementHandle();
    for (let presses = 0; presses < 300; presses++) {
      const key = await element?.evaluate((wanted) => {
        const now = document.activeElement;
        if (now === wanted) return "";
        const before = now && now.compareDocumentPosition(wanted) & Node.DOCUMENT_POSITION_PRECEDING;
        return before ? "Shift+Tab" : "Tab";
      });
      if (!key) return;
      await this.page.keyboard.press(key);
    }
    throw new Error(`Tab never reaches "${await target.innerText()}"`);
  }

  async pressWithoutWaiting(target: Locator | string): Promise<void> {
    const control = typeof target === "string" ? this.button(target) : target;
    if (!this.keyboardOnly) return control.click();
    await this.tabTo(control);
    await this.page.keyboard.press("Space");
  }

  /** A button by its name, or any button, switch or fold. */
  async press(target: Locator | string): Promise<void> {
    await this.pressWithoutWaiting(target);
    await this.settle();
  }

  async unfold(title: string): Promise<void> {
    await this.press(this.page.locator("summary", { hasText: title }));
  }

  async flip(name: string | RegExp): Promise<void> {
    await this.press(this.page.getByRole("switch", { name }));
  }

  async choose(label: string, value: string): Promise<void> {
    const select = this.page.getByRole("combobox", { name: label, exact: true });
    if (this.keyboardOnly) {
      await this.tabTo(select);
      const place = await select.evaluate(
        (list: HTMLSelectElement, wanted) => [...list.options].findIndex((option) => option.value === wanted),
        value,
      );
      for (const key of ["Space", "Home", ...Array<string>(place).fill("ArrowDown"), "Enter"])
        await this.page.keyboard.press(key);
    } else {
      await select.selectOption(value);
    }
    await expect(select).toHaveValue(value);
    await this.settle();
  }

  private async enter(box: Locator): Promise<void> {
    if (this.keyboardOnly) await this.tabTo(box);
    else await box.click();
    await this.page.keyboard.press("ControlOrMeta+a");
  }

  async typeWithoutWaiting(label: string, text: string): Promise<void> {
    await this.enter(this.page.getByLabel(label, { exact: true }).first());
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
  }

  async type(label: string, text: string): Promise<void> {
    await this.typeWithoutWaiting(label, text);
    await this.settle();
  }

  /** Replaces all of an editor's text, and leaves it. */
  async write(label: string, text: string): Promise<void> {
    await this.enter(this.page.getByRole("textbox", { name: label }));
    await this.page.keyboard.insertText(text);
    await this.page.keyboard.press("Tab");
    await this.settle();
  }

  /** Drags a slider to the right or a handle upwards, or does so with the arrow keys. */
  async raise(name: string): Promise<void> {
    const slider = this.page.getByRole("slider", { name, exact: true }).first();
    if (this.keyboardOnly) {
      await this.tabTo(slider);
      for (let i = 0; i < 3; i++) await this.page.keyboard.press("ArrowUp");
    } else {
      const upright = (await slider.getAttribute("aria-orientation")) === "vertical";
      await slider.hover();
      const { x = 0, y = 0, width = 0, height = 0 } = (await slider.boundingBox()) ?? {};
      await this.page.mouse.down();
      await this.page.mouse.move(x + width / 2 + (upright ? 0 : 10), y + height / 2 - (upright ? 8 : 0), {
        steps: 3,
      });
      await this.page.mouse.up();
    }
    await this.settle();
  }

  /** Picks a point near the middle of a phase plane. */
  async pickInPlane(): Promise<void> {
    const plane = this.figure("phase").getByLabel(/start (an orbit|the run)/);
    if (this.keyboardOnly) {
      await this.tabTo(plane);
      for (const key of ["ArrowRight", "ArrowUp", "Enter"]) await this.page.keyboard.press(key);
    } else {
      await plane.click();
    }
    await this.settle();
  }

  /** Drops files on the page, or by keyboard chooses them. */
  async openWithoutWaiting(...files: NamedFile[]): Promise<void> {
    if (this.keyboardOnly) {
      const chooser = this.page.waitForEvent("filechooser");
      await this.pressWithoutWaiting("Open a file");
      await (
        await chooser
      ).setFiles(files.map(({ name, content }) => ({ name, mimeType: "", buffer: Buffer.from(content) })));
    } else {
      const dataTransfer = await this.page.evaluateHandle(
        (each) => {
          const transfer = new DataTransfer();
          for (const { name, bytes } of each) transfer.items.add(new File([new Uint8Array(bytes)], name));
          return transfer;
        },
        files.map(({ name, content }) => ({ name, bytes: [...Buffer.from(content)] })),
      );
      await this.page.locator("main").dispatchEvent("drop", { dataTransfer });
    }
  }

  async open(...files: NamedFile[]): Promise<void> {
    await this.openWithoutWaiting(...files);
    await this.settle();
  }

  async save(button: string | RegExp): Promise<NamedFile> {
    const download = this.page.waitForEvent("download");
    await this.pressWithoutWaiting(this.button(button).first());
    const file = await download;
    return { name: file.suggestedFilename(), content: readFileSync(await file.path()) };
  }
}
