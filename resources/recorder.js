// Records a tester's play in an exported page. It only listens to the engine, and changes no move.
// docs/file-format.md describes the file that it saves. Keep this file in ASCII.
function (settingText) {
  "use strict";
  const setting = JSON.parse(settingText);
  const storageKey = "puzzlewright-playtest " + setting.edition;
  const blankRecord = setting.file.testers[0];

  // The record

  let isStored = true;
  let record = storedRecord() || { ...blankRecord, id: randomId(), visits: [] };
  let visit = null; // Of the level on the screen. It joins the record once the tester does something there.
  let moveCount = 0;
  let lastInput = performance.now();
  let lastCounted = lastInput;
  let heldButton = null;

  function randomId() {
    return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");
  }

  function storedRecord() {
    try {
      const stored = JSON.parse(localStorage.getItem(storageKey));
      return stored && Array.isArray(stored.visits) ? stored : null;
    } catch (error) {
      return null;
    }
  }

  function store() {
    record.revision += 1;
    try {
      localStorage.setItem(storageKey, JSON.stringify(record));
      isStored = true;
    } catch (error) {
      isStored = false;
    }
    showState();
  }

  function levelOnScreen() {
    return setting.levelOfScreen[typeof curLevelNo === "undefined" ? curlevel : curLevelNo] || 0;
  }

  function beginVisit(isResumed) {
    const level = levelOnScreen();
    const key = blankRecord.levels[level - 1];
    visit = level === 0 ? null
      : { level, key, seed: String(loadedLevelSeed), moves: "", seconds: 0, outcome: "left", pauses: [], resumed: isResumed };
    moveCount = 0;
    heldButton = null;
    lastInput = lastCounted = performance.now();
    showState();
  }

  // A link in Next comes back to a level without loading it.
  function activeVisit() {
    if (!visit || visit.level !== levelOnScreen()) beginVisit(true);
    if (visit && !record.visits.includes(visit)) record.visits.push(visit);
    return visit;
  }

  function countTime() {
    const now = performance.now();
    const isAway = document.hidden || now - lastInput > 1000 * setting.secondsOfAnAbsence;
    const isWriting = document.activeElement === remark || document.activeElement === name;
    if (visit && !textMode && !isAway && !isWriting) visit.seconds += Math.min(now - lastCounted, 2000) / 1000;
    lastCounted = now;
  }

  function addMove(letters) {
    if (!activeVisit()) return;
    countTime();
    if (performance.now() - lastInput >= 1000 * setting.secondsOfAPause) visit.pauses.push(moveCount);
    lastInput = performance.now();
    visit.moves += letters;
    moveCount += 1;
    store();
  }

  // Time passes by itself, so it is no sign that the tester plays. The clock below stores it.
  function addTick() {
    if (!visit) return;
    visit.moves += "T";
    moveCount += 1;
  }

  function endVisit(outcome) {
    if (!activeVisit()) return;
    countTime();
    releaseButton();
    visit.outcome = outcome;
    visit = null;
    store();
  }

  // The mouse, in Next

  function releaseButton() {
    if (!heldButton || !visit) return;
    visit.moves += heldButton.isRight ? "]" : ")";
    moveCount += moveCount === heldButton.countAtPress ? 0 : 1; // A plain click is one move.
    heldButton = null;
    store();
  }

  function addMouse(cell) {
    const place = Math.floor(cell / curLevel.height) + "," + (cell % curLevel.height);
    const type = window.event ? window.event.type : "";
    if (type === "mousedown" || type === "touchstart") {
      releaseButton();
      addMove((rightdragging ? "[" : "(") + place);
      heldButton = { isRight: rightdragging, countAtPress: moveCount };
    } else if (type === "mouseup" || type === "touchend") {
      // A game may listen only for the release.
      if (!heldButton) addMove(window.event.button === 2 ? `[${place}]` : `(${place})`);
      releaseButton();
    } else if (heldButton) {
      addMove(";" + place);
    }
  }

  // The engine

  function addInput(input) {
    if (input === "tick") addTick();
    else if (input === "undo" && !("noundo" in state.metadata)) addMove("Z");
    else if (String(input).startsWith("mouse,")) addMouse(Number(input.split(",")[2]));
    else if (typeof input === "number" && input <= 4) addMove("ULDRA"[input]);
  }

  // Next's pause menu restarts without telling of an input. A rule forces its restart.
  function addRestart(isForced) {
    if (isForced !== true && !restarting && !("norestart" in state.metadata)) addMove("X");
  }

  // A fault in the recorder must not end the game.
  function listenTo(engineFunction, { before, after }) {
    const original = window[engineFunction];
    const safely = (listener, values) => {
      try {
        if (listener) listener(...values);
      } catch (error) {
        console.error(error);
      }
    };
    window[engineFunction] = function (...values) {
      safely(before, values);
      const result = original.apply(this, values);
      safely(after, values);
      return result;
    };
  }

  function skipLevel() {
    if (textMode || winning) return;
    endVisit("skipped");
    if (typeof linkStack !== "undefined" && linkStack.length > 0) returnLink();
    else nextLevel();
  }

  // The bar

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  // It never takes the focus from a click, or the game's action key would press it again.
  function button(id, text, onclick) {
    return element("button", { id, type: "button", onclick, onmousedown: (event) => event.preventDefault() }, text);
  }

  function textField(id, placeholder, maxLength, take) {
    const field = element("input", { id, placeholder, maxLength, autocomplete: "off" });
    field.setAttribute("aria-label", placeholder);
    field.oninput = () => take(field.value);
    field.onkeydown = (event) => {
      if (event.key === "Enter" || event.key === "Escape") field.blur();
    };
    return field;
  }

  // The engine goes on by itself after a win, so stars and remarks are for the level that was played last.
  function ratedVisit() {
    return record.visits[record.visits.length - 1] || visit;
  }

  function giveOpinion(opinion) {
    if (record.visits.length === 0 && visit) activeVisit();
    if (!ratedVisit()) return;
    Object.assign(ratedVisit(), opinion);
    store();
  }

  function saveFile() {
    countTime();
    store();
    const text = JSON.stringify({ ...setting.file, testers: [record] });
    const link = element("a", { href: URL.createObjectURL(new Blob([text], { type: "application/json" })) });
    link.download = `${setting.file.game.replace(/[^\p{L}\p{N}]+/gu, "-") || "game"}-${record.id.slice(0, 6)}.playtest`;
    link.click();
  }

  const notice = element("div", { id: "playtest-notice" });
  const subject = element("span", { id: "playtest-level" });
  const stars = [1, 2, 3, 4, 5].map((rating) => {
    const star = button("playtest-star-" + rating, "", () => giveOpinion({ rating }));
    star.className = "star";
    star.title = `I liked it: ${rating} of 5`;
    return star;
  });
  const remark = textField("playtest-remark", "A remark", setting.longestRemark, (text) => giveOpinion({ remark: text }));
  const name = textField("playtest-name", "Your name (optional)", 60, (text) => {
    record.name = text;
    store();
  });
  const skip = button("playtest-skip", "Skip this level", skipLevel);
  const controls = element("div", {}, subject, ...stars, remark, skip, name, button("playtest-save", "Save a file to send back", saveFile));
  const bar = element("div", { id: "playtest" }, controls, notice);

  function showState() {
    const rated = ratedVisit();
    subject.textContent = rated ? "Level " + rated.level : "Level";
    stars.forEach((star, index) => {
      star.textContent = rated && index < rated.rating ? "\u2605" : "\u2606";
      star.disabled = !rated;
    });
    remark.disabled = !rated;
    remark.placeholder = rated ? "A remark on level " + rated.level : "";
    skip.disabled = levelOnScreen() === 0;
    if (document.activeElement !== remark) remark.value = (rated && rated.remark) || "";
    if (document.activeElement !== name) name.value = record.name;
    notice.textContent = "This test records your moves and your time. Nothing is sent anywhere. " +
      (isStored ? "The record stays in this browser until you save it." : "This browser cannot keep the record, so save it before you leave.");
  }

  document.head.append(element("style", {}, `
    .footer { display: none; }
    #playtest { position: fixed; left: 0; right: 0; bottom: 0; z-index: 2000; padding: 6px 10px; background: #23262d;
      color: #e6e6e6; font: 14px sans-serif; }
    #playtest > div:first-child { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; }
    #playtest button, #playtest input { font: inherit; padding: 4px 8px; }
    #playtest .star { margin: 0 -3px; padding: 0 2px; border: 0; background: none; color: #f2c14e; font-size: 20px; cursor: pointer; }
    #playtest-remark { flex: 1; min-width: 10em; }
    #playtest-name { width: 10em; }
    #playtest-notice { margin-top: 4px; color: #aab; font-size: 12px; }`));
  document.body.append(bar);
  // The engine listens on the whole document, and stops taking keys after a click beside its canvas.
  for (const type of ["keydown", "mousedown", "mouseup", "touchstart", "touchmove", "touchend"])
    bar.addEventListener(type, (event) => event.stopPropagation());
  document.addEventListener("mousedown", () => bar.contains(document.activeElement) && document.activeElement.blur());
  new ResizeObserver(() => {
    const container = document.querySelector(".gameContainer");
    if (container) container.style.bottom = bar.offsetHeight + "px";
    window.dispatchEvent(new Event("resize"));
  }).observe(bar);

  listenTo("pushInput", { before: addInput });
  listenTo("loadLevelFromLevelDat", { after: () => beginVisit(Boolean(curlevelTarget)) });
  listenTo("DoRestart", { before: addRestart });
  listenTo("DoWin", { before: () => winning || endVisit("won") });
  for (const type of ["mouseup", "touchend"]) window.addEventListener(type, releaseButton);
  // Another tab of the same page has gone on with the record.
  window.addEventListener("storage", (event) => {
    if (event.key !== storageKey || !storedRecord()) return;
    record = storedRecord();
    visit = null;
    showState();
  });
  const storeTime = () => {
    countTime();
    if (visit && !textMode && visit.seconds >= setting.secondsOfALook) activeVisit();
    if (record.visits.includes(visit) && !textMode) store();
  };
  setInterval(() => (document.hidden ? countTime() : storeTime()), 1000);
  window.addEventListener("pagehide", storeTime);
  if (textMode) showState();
  else beginVisit(Boolean(curlevelTarget));
}
