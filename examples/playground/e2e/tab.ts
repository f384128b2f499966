import { text } from 'node:stream/consumers';
import type { Locator, Page } from 'playwright-core';

/** One tab of the playground, worked as a user would. Each action waits for the solve it starts. */
export class Tab {
  readonly page: Page;
  readonly panel: Locator;

  constructor(page: Page, name: string) {
    this.page = page;
    this.panel = page.locator(`#${name}-panel`);
  }

  /** Waits for the solve to end, and gives the status line. */
  async settled() {
    await this.panel.and(this.page.locator('[data-state]:not([data-state=running])')).waitFor();
    const [state, message] = await this.panel.locator('.status span').allTextContents();
    return { state, message };
  }

  async switchTo(name: string) {
    await this.page.locator(`nav a[href="#${name}"]`).click();
    const tab = new Tab(this.page, name);
    await tab.settled();
    return tab;
  }

  field(name: string) {
    return this.panel.locator(name === 'text' ? '.source' : `[name=${name}]`);
  }

  async type(name: string, value: string) {
    await this.field(name).fill(value);
    return this.settled();
  }

  async choose(name: string, label: string) {
    await this.field(name).selectOption({ label });
    return this.settled();
  }

  /** The labels of the examples. */
  examples() {
    return this.field('example').locator('option:enabled').allTextContents();
  }

  /** Types into the field with this label, such as "Start of a". */
  async set(label: string, value: string) {
    await this.panel.getByLabel(label, { exact: true }).fill(value);
    return this.settled();
  }

  async press(label: string) {
    await this.panel.getByRole('button', { name: label, exact: true }).click();
    return this.settled();
  }

  /** Opens all the folded parts of the form. */
  async unfold() {
    for (const part of await this.panel.locator('details').all()) {
      if ((await part.getAttribute('open')) === null) await part.locator('summary').click();
    }
  }

  /** The text of the file that a button saves. */
  async save(label: string) {
    const download = this.page.waitForEvent('download');
    await this.page.getByRole('button', { name: label, exact: true }).click();
    return text(await (await download).createReadStream());
  }

  /** Where the marks of the first chart that match `selector` are on the screen. */
  boxes(selector: string) {
    const marks = this.panel.locator('.chart svg').first().locator(selector);
    return marks.evaluateAll((all) => all.map((mark) => mark.getBoundingClientRect().toJSON()));
  }

  ticks(axis: 'x' | 'y') {
    const chart = this.panel.locator('.chart svg').first();
    return chart.locator(`[aria-label="${axis}-axis tick label"] text`).allTextContents();
  }

  /** Runs `action`, which hands over a file, and waits until the page has read it. */
  private async give(action: () => Promise<void>) {
    // Reading is asynchronous, and until it ends the state is that of the solve before.
    await this.panel.evaluate((panel) => panel.removeAttribute('data-state'));
    await action();
    return this.settled();
  }

  drop(content: string | Buffer, name = 'data.csv') {
    return this.give(() =>
      this.panel.evaluate(
        (panel, [name, base64]) => {
          const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([bytes], name));
          panel.dispatchEvent(
            new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
          );
        },
        [name, Buffer.from(content).toString('base64')],
      ),
    );
  }

  pick(content: string | Buffer, name = 'data.csv') {
    return this.give(async () => {
      const chooser = this.page.waitForEvent('filechooser');
      await this.panel.getByRole('button', { name: 'Open a file' }).click();
      await (await chooser).setFiles({
        name,
        mimeType: 'text/plain',
        buffer: Buffer.from(content),
      });
    });
  }

  /** Solves again, and presses Stop the moment that progress is shown, so that it cannot be late. */
  async stopAtFirstProgress() {
    await this.panel.evaluate((panel) => {
      const message = panel.querySelector('.message') as HTMLElement;
      panel.querySelector('form')?.requestSubmit();
      new MutationObserver((_, observer) => {
        observer.disconnect();
        panel.querySelector<HTMLElement>('.stop')?.click();
      }).observe(message, { childList: true });
    });
    return this.settled();
  }

  /** A table of the results: for each row's name, its cells by their headings. */
  async table(label: string): Promise<Record<string, Record<string, string>>> {
    const [head, ...rows] = await this.panel
      .locator(`table[aria-label="${label}"] tr`)
      .evaluateAll((all) =>
        all.map((row) => [...row.children].map((cell) => `${cell.textContent}`)),
      );
    return Object.fromEntries(
      rows.map((row) => [row[0], Object.fromEntries(row.map((cell, j) => [head[j], cell]))]),
    );
  }

  /** One column of a table, as numbers by name. */
  async column(label: string, heading: string): Promise<Record<string, number>> {
    const rows = Object.entries(await this.table(label));
    return Object.fromEntries(rows.map(([name, cells]) => [name, Number(cells[heading])]));
  }

  async figure(label: string) {
    return Number(await this.panel.locator(`dt:text-is("${label}") + dd`).textContent());
  }

  count(selector: string) {
    return this.panel.locator(selector).count();
  }
}
