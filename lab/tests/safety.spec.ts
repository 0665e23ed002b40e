// Users' text stays text, and bad input loses nothing.

import path from "node:path";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";

import { expect } from "@playwright/test";

import { PAGE, addressOf } from "./browser";
import { runInShell, test, visit } from "./support";

const MARKUP = `</script><img src=x onerror="document.title='ran'"><b id=injected>&amp;`;

test("the policy allows no network, and no script but the page's own", async ({ user }) => {
  const policy = await user.page
    .locator('meta[http-equiv="Content-Security-Policy"]')
    .getAttribute("content");
  expect(policy).toMatch(/^default-src 'none'; script-src 'sha256-[^']+' 'wasm-unsafe-eval';/);
  expect(policy).not.toMatch(/https?:|\*|connect-src|'self'/);
});

test("markup in a deck, a model, a table or a link stays text", async ({ user, page }) => {
  const expectText = async () => {
    await expect(page.locator("main")).toContainText("<b id=injected>");
    await expect(page.locator("#injected, img")).toHaveCount(0);
  };
  await user.open({ name: "<i>.deck", content: `TITLE ${MARKUP}\n` });
  await expectText();
  expect((await user.save(/^Save SVG/)).content.toString()).not.toContain("<img");
  await user.open({
    name: "a.ode",
    content: `# ${MARKUP}\npar constructor=1\nx'=-constructor*x\ninit x=1\n`,
  });
  await expectText();
  await user.raise("constructor");
  await user.open({
    name: "a.csv",
    content: `t\t${MARKUP.replaceAll('"', "")}\n0\t1\n1\t2.1\n2\t3.9\n3\t8\n4\t15\n5\t26\n`,
  });
  await expectText();
  await visit(user, addressOf({ deck: { changes: [[MARKUP.slice(-20), "1"]] } }));
  await expect(page.locator(".failure")).toBeVisible();
  await expect(page.locator("#injected, img")).toHaveCount(0);
});

test("a bad link says so, and the page opens as usual", async ({ user, page }) => {
  const zipped = (text: string) => `${PAGE}#1.${deflateSync(text).toString("base64url")}`;
  const whole = addressOf({ view: "models" });
  for (const address of [
    whole.slice(0, -30),
    `${PAGE}#nonsense`,
    zipped('{"view":"elsewhere"}'),
    zipped('{"deck":{"file":{"name":"../x","text":""}}}'),
    zipped(`{"experiment":"${" ".repeat(5e7)}"}`),
  ]) {
    await visit(user, address);
    await expect(page.locator(".notices")).toContainText("This link is damaged");
    await expect(user.command()).toHaveText("tercafs run");
  }
});

test("Back, or the list of models, brings back the user's own", async ({ user, page }) => {
  await user.open({ name: "mine.ode", content: "init n=3\nn'=0\n" });
  await user.choose("Model", "malthus");
  await page.goBack();
  await expect(user.command()).toHaveText("tercafs model mine.ode");
  await user.choose("Model", "verhulst");
  await page.getByLabel("Model", { exact: true }).selectOption({ label: "Back to your mine.ode" });
  await expect(user.command()).toHaveText("tercafs model mine.ode");
});

test("files that are empty, binary or too much are refused by name", async ({ user, page }) => {
  await user.open({ name: "empty.csv", content: "" });
  await expect(page.locator(".failure")).toContainText("empty.csv");
  await user.open({ name: "photo.png", content: Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 1, 2, 3]) });
  await expect(page.locator(".failure").first()).toContainText("photo.png");
  await visit(user, addressOf({ deck: { changes: [["CYCLES", "1000000000"]] } }));
  await expect(page.locator(".failure")).toContainText(/CYCLES|memory/);
  await user.press("Reset");
  await expect(user.figure("totals")).toBeVisible();
});

test("`tercafs lab` writes a copy that opens on its file", async ({ user, page }) => {
  const handOut = async (operand: string, content?: string) => {
    const folder = runInShell(`tercafs lab ${operand}`, content ? [{ name: operand, content }] : []);
    await visit(user, pathToFileURL(path.join(folder, "out/lab/tercafs-lab.html")).href);
  };
  await handOut("class.deck", `TITLE ${MARKUP}\nX=2\n`);
  expect((await user.row("C"))[2]).toBe("20000");
  await expect(page.locator("#injected, img")).toHaveCount(0);
  await handOut("class.ode", "init n=3\nn'=1\n@ total=4\n");
  expect((await user.row("n")).at(-1)).toBe("7");
  await handOut("verhulst");
  await expect(user.command()).toHaveText("tercafs model verhulst");
});

test("a link of format 1 opens", async ({ user }) => {
  // Users keep such links, so never make this one anew.
  const link =
    "1.eJxNUTFuwzAM_ErBpYtROA1aFAYyZOxWoEWXJIMs045QWQpkOU0R5O89Sk6cSeaRd7yjz3Q0_EsV9b5hO1BBfDpwMD27CBR1w_qHqjPpvXIdD1RtNvS9RuOtpN2uIG1NryIDR1GzG7yjqlV24Esmf6kaSq3pxgB6xj6MEyUw0l7Rr0dj4zu4ZI-Yao2F5pmc6vGSesIc4Mgn8XVQ4SGsFlvnHldh6wiroqptsiee7rwGsJ6T09FFg1VLLOW4903OZ303-c08jXVTCb9aWcbgFRjF9qIsCxpY8EVB_hCNF1jEfKhNTCbgKEXL6UFENwFzdNXhyPi-vy3gm3Kj_qgqIZQGZx7wYf3J2jvMLV9fBIlKdKZjihPt7dhfGQhimhEZcq-GrrxtYLmt-J5DyF-DXPatfY9TM13-AQd9rdw";
  await visit(user, `${PAGE}#${link}`);
  await expect(user.command()).toHaveText("tercafs model a.ode --set r=2 --until 3");
  expect((await user.row("n")).at(-1)).toBe("6");
  await user.press("The 1970 model");
  await expect(user.command()).toHaveText("tercafs run --set VA=80");
});

test("Cancel stops a run that an editor waits for too", async ({ user, page }) => {
  await user.press("Textbook models");
  await user.choose("Model", "verhulst-stochastic");
  await user.press("Edit the model");
  await user.flip("Many runs, with bands");
  const workers = page.workers().length;
  await user.typeWithoutWaiting("Value of runs", "1000000");
  await user.press("Cancel");
  await expect(page.getByText("The run was cancelled.")).toBeVisible();
  // Stopping work ends its worker, and no other takes it up.
  await expect.poll(() => page.workers().length).toBe(workers - 1);
});
