// Each test runs on the plain entry point and on the worker's.

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as plain from "hanlattice";
import * as worker from "hanlattice/worker";
import { modelBytes, serve } from "../support/index.js";

for (const [name, { loadAbbreviator, loadConverter, loadCorrector }] of Object.entries({ plain, worker })) {
  describe(name, () => {
    test("converts, composes and draws a lattice", async () => {
      const ime = await loadConverter();
      assert.equal((await ime.convert("woaibeijing"))[0].text, "我爱北京");
      const composition = await ime.compose();
      assert.equal((await composition.type("nihao")).preedit, "ni hao");
      assert.equal((await composition.choose(0)).committed, "你好");
      const { words, path } = await ime.lattice("😀beijing");
      assert.deepEqual([path.at(-1).text, path.at(-1).start, path.at(-1).end], ["北京", 2, 9]);
      assert.ok(words.some(({ text }) => text === "背景"));
    });

    test("corrects, and obeys its user", async () => {
      const checker = await loadCorrector({ corrections: { 帐号: "账号" } });
      const text = "他因该有帐号。";
      assert.equal(await checker.correct(text), "他应该有账号。");
      await checker.ignore(text, (await checker.check(text))[0]);
      assert.equal(await checker.correct(`你好。${text}`), "你好。他因该有账号。");
    });

    test("abbreviates, expands, and finds definitions", async () => {
      const [zh, en] = [await loadAbbreviator(), await loadAbbreviator({ language: "en" })];
      assert.equal((await zh.suggest("環境保護"))[0].text, "環保");
      assert.equal((await zh.expand("北大"))[0].text, "北京大学");
      assert.deepEqual(await en.definitions("a hidden Markov model (HMM)"), [
        { short: "HMM", full: "hidden Markov model", start: 23, end: 26 },
      ]);
    });

    test("refuses bad arguments and too much input, then carries on until disposed of", async () => {
      const ime = await loadConverter();
      await assert.rejects(async () => ime.convert(7), { code: "INVALID_ARGUMENT" });
      await assert.rejects(async () => ime.convert("a".repeat(100_001)), { code: "TOO_LARGE" });
      assert.equal((await ime.convert("nihao"))[0].text, "你好");
      await ime.dispose();
      await assert.rejects(async () => ime.convert("nihao"), { code: "DISPOSED" });
    });

    test("a failed download says why, and can be tried again", async (t) => {
      const bytes = modelBytes("lm-hans-cfs");
      const headers = { "content-length": bytes.length };
      const answers = [
        [(response) => response.writeHead(404).end(), { code: "DOWNLOAD_FAILED", message: /404/ }],
        [(response) => response.end("<!doctype html>"), { code: "MODEL_FOREIGN", message: /HTML/ }],
        [
          (response) =>
            response.writeHead(200, headers).write(bytes.subarray(0, 99_999), () => response.destroy()),
          { code: "DOWNLOAD_FAILED" },
        ],
      ];
      let answer;
      const model = `${await serve(t, (_, response) => answer(response))}/lm.bin`;
      for (const [wrong, error] of answers) {
        answer = wrong;
        await assert.rejects(loadConverter({ model }), error);
      }

      const controller = new AbortController();
      answer = (response) =>
        response.writeHead(200, headers).write(bytes.subarray(0, 99_999), () => controller.abort());
      await assert.rejects(loadConverter({ model, signal: controller.signal }), { code: "ABORTED" });

      const reports = [];
      answer = (response) => response.end(bytes);
      const ime = await loadConverter({ model, onProgress: (progress) => reports.push(progress) });
      assert.equal((await ime.convert("nihao"))[0].text, "你好");
      assert.ok(reports.length > 2 && reports.at(-1).loaded === reports.at(-1).total);
    });
  });
}
