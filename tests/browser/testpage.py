"""Plays test pages in Chromium with real key presses, and holds the saved records against those keys.

Usage: testpage.py CLI TEMPLATE...   Each template is an engine's standalone_inlined.txt.
"""

import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

KEYS = {"U": Keys.UP, "D": Keys.DOWN, "L": Keys.LEFT, "R": Keys.RIGHT, "A": "x", "Z": "z", "X": "r"}
REMARK = '=wasd "r" <b>z</b> \u00e9'
BOARD = "return Array.from((typeof curLevel === 'undefined' ? level : curLevel).objects)"
SCREEN = "return Number(typeof curLevelNo === 'undefined' ? curlevel : curLevelNo)"


def expect(actual, wanted, what):
    if actual != wanted:
        sys.exit(f"{what}: {actual!r} is not {wanted!r}")


class Trial:
    """One engine in one browser, with a folder for its files."""

    def __init__(self, cli, template, folder):
        self.cli, self.template, self.folder = cli, template, folder
        self.is_next = "mappings" in template.read_text(encoding="utf-8")
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                     "disable-component-update", "disable-sync", f"user-data-dir={folder / 'profile'}"):
            options.add_argument("--" + flag)
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        options.add_experimental_option("prefs", {"download.default_directory": str(folder)})
        options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
        self.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)

    def run(self, *words):
        return subprocess.run([self.cli, *map(str, words)], check=True, capture_output=True, text=True).stdout

    def lines(self, *words):
        return [json.loads(line) for line in self.run(*words, "--json").splitlines()]

    def write_game(self, name, source):
        game = self.folder / (name + ".txt")
        game.write_text(("(puzzlewright-dialect next)\n" if self.is_next else "") + source, encoding="utf-8")
        return game

    def open(self, game, *options):
        """Goes by way of the zip, so that a reader of zips has seen that too."""
        name = game.stem + "".join(options)
        self.run("export", game, "--template", self.template, "--output", self.folder / (name + ".zip"), *options)
        zipfile.ZipFile(self.folder / (name + ".zip")).extractall(self.folder / name)
        self.browser.get((self.folder / name / "index.html").as_uri())

    def wait_until(self, condition):
        WebDriverWait(self.browser, 20, 0.02).until(lambda browser: browser.execute_script("return " + condition))

    def press(self, letters):
        for letter in letters:
            self.wait_until("!againing")
            ActionChains(self.browser).send_keys(KEYS[letter]).perform()

    def enter_level(self):
        self.wait_until("!winning")
        while self.browser.execute_script("return textMode"):
            self.press("A")
            self.wait_until("!quittingTitleScreen && !quittingMessageScreen")

    def click(self, name):
        self.browser.find_element(By.ID, "playtest-" + name).click()

    def write(self, name, text):
        self.browser.find_element(By.ID, "playtest-" + name).send_keys(text + Keys.ENTER)

    def save(self):
        before = set(self.folder.glob("*.playtest"))
        self.click("save")
        WebDriverWait(self.browser, 20, 0.05).until(lambda _: set(self.folder.glob("*.playtest")) - before)
        expect([entry for entry in self.browser.get_log("browser")], [], "errors in the page")
        expect(self.browser.execute_script("return performance.getEntriesByType('resource').length"), 0, "requests")
        return (set(self.folder.glob("*.playtest")) - before).pop()

    def figures_are_those_of_the_keys(self):
        game = self.write_game("sokoban", self.run("examples", "sokoban"))
        solution = self.lines("solve", game, "--level", 1)[0]["solution"]
        self.open(game, "--playtest")
        self.enter_level()
        self.press("UZDX")
        time.sleep(1.5)
        self.browser.refresh()
        self.enter_level()
        self.press("LZ" + solution)
        self.enter_level()
        self.click("star-4")
        self.write("remark", REMARK)
        self.write("name", "Zo\u00eb")
        self.press("RL")
        self.click("skip")
        self.browser.refresh()
        saved = self.save()
        visits = json.loads(saved.read_text(encoding="utf-8"))["testers"][0]["visits"]
        expect([(visit["moves"], visit["outcome"]) for visit in visits],
               [("UZDX", "left"), ("LZ" + solution, "won"), ("RL", "skipped")], "visits")
        first, second = self.lines("playtests", game, saved)[:2]
        expect([first[field] for field in ("testers", "won", "moves", "undos", "restarts", "rating", "remarks")],
               [1, 1, 3 + len(solution), 2, 1, 4, [REMARK]], "level 1")
        expect(1.5 <= first["seconds"] < 60, True, "a time that takes in the wait")
        expect([second[field] for field in ("testers", "won", "skipped", "moves")], [1, 0, 1, 2], "level 2")

    def boards_along(self, letters):
        """From one seed, so that chance is the same in both pages."""
        self.enter_level()
        self.browser.execute_script("loadLevelFromState(state, arguments[0], 'seed')", self.browser.execute_script(SCREEN))
        boards = []
        for letter in letters:
            self.press(letter)
            self.wait_until("!againing")
            boards.append(self.browser.execute_script(BOARD))
            if self.browser.execute_script("return winning || textMode"):
                break
        return boards

    def no_move_is_changed(self):
        letters = random.Random(1).choices("UDLRUDLRUDLRAZZX", k=60)
        game = self.write_game("dungeon", self.run("examples", "dungeon"))
        self.open(game)
        plain = self.boards_along(letters)
        expect(len({tuple(board) for board in plain}) > 10, True, "a play that goes somewhere")
        self.open(game, "--playtest")
        expect(self.boards_along(letters), plain, "boards with the recorder")

    def clicks_are_recorded(self, setting):
        game = self.write_game(setting.split()[0], setting + "\n" + self.run("examples", "sokoban"))
        self.open(game, "--playtest")
        self.enter_level()
        board = self.lines("replay", game, "--level", 1, "--moves", "")[0]["board"]
        x, y = next((x, y) for y, row in enumerate(board) for x, cell in enumerate(row) if "crate" in cell.lower())
        offset = self.browser.execute_script(
            "return [xoffset + cellwidth * (arguments[0] + 0.5) - canvas.width / 2,"
            " yoffset + cellheight * (arguments[1] + 0.5) - canvas.height / 2]", x, y)
        canvas = self.browser.find_element(By.ID, "gameCanvas")
        ActionChains(self.browser).move_to_element_with_offset(canvas, *map(int, offset)).click().perform()
        self.press("Z")
        self.browser.execute_script("DoRestart()")  # As the pause menu does.
        visit = json.loads(self.save().read_text(encoding="utf-8"))["testers"][0]["visits"][0]
        expect(visit["moves"], f"({x},{y})ZX", "a click")


def main():
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    for template in map(Path, sys.argv[2:]):
        with tempfile.TemporaryDirectory() as folder:
            trial = Trial(sys.argv[1], template, Path(folder))
            try:
                trial.figures_are_those_of_the_keys()
                trial.no_move_is_changed()
                for setting in ("mouse_clicks", "mouse_up Target") if trial.is_next else ():
                    trial.clicks_are_recorded(setting)
            finally:
                trial.browser.quit()
        print("Passed with", template)


if __name__ == "__main__":
    main()
