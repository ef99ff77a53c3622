// Joins the page to the run: one WebSocket, frames in and requests out.
"use strict";
(() => {
  const EVENTS_SHOWN = 1000;
  const MOST_REQUEST_BYTES = 256 * 1024;
  const socket = new WebSocket(`ws://${location.host}/live${location.search}`);
  let latest = { paused: false, verdict: "" };

  function answer({ form, error }) {
    const output = find(`#${form} output`);
    write(output, error || (form === "run" ? "" : latest.paused ? "Taken; it waits for the run to go on." : "Taken."));
    output.classList.toggle("alarm", Boolean(error));
  }

  function send(request) {
    const text = JSON.stringify(request);
    const form = request.form ?? "run";
    if (new Blob([text]).size > MOST_REQUEST_BYTES) answer({ form, error: "That is over 256 KiB. Check that they are the right files." });
    else if (socket.readyState === WebSocket.OPEN) socket.send(text);
    else answer({ form, error: "There is no connection to the run." });
  }

  function showRun(frame) {
    write(find("#state"), frame.verdict ? "ENDED" : frame.paused ? "PAUSED" : "RUNNING");
    find("#state").classList.toggle("alarm", frame.paused && !frame.verdict);
    write(find("#pause"), frame.paused ? "Resume" : "Pause");
    const pace = find("#pace");
    if (![...pace.options].some((option) => option.value === frame.pace)) pace.add(new Option(frame.pace));
    if (frame.pace !== latest.pace) pace.value = frame.pace;
    write(find("#verdict"), frame.verdict);
    find("#verdict").hidden = !frame.verdict;
    write(find("#clock"), clock(frame.now?.t ?? 0));
    write(find("#cycle"), `${frame.now ? `cycle ${frame.now.cycle}` : "no cycle yet,"} of ${setup.cycles}, seed ${setup.seed}`);
    find("#progress").value = ((frame.now?.cycle ?? -1) + 1) / setup.cycles;
  }

  function showEvents(events) {
    const body = find("#events");
    for (const [time, source, name, detail, level] of events) {
      fillRow(body.insertRow(0), [time, source, `${level === "warning" ? "\u25b2 " : ""}${name}`, detail], level === "warning");
    }
    while (body.rows.length > EVENTS_SHOWN) body.deleteRow(-1);
  }

  function show(frame) {
    showRun(frame);
    if (frame.now) showStatus(frame.now);
    showPlots(frame.plots);
    showEvents(frame.events);
    fillTable(find("#receipts"), frame.receipts.reverse().map(([text, state, detail]) => [text, state.toUpperCase(), detail]), (row) => row[1] === "REFUSED");
    fillTable(find("#links"), frame.bench.links, (row) => row[1] !== "ok");
    write(find("#overruns"), `${frame.bench.overruns} overruns`);
    latest = frame;
  }

  function chooseWindow() {
    const choices = [...document.querySelectorAll("#window input")];
    const chosen = choices.findIndex((choice) => choice.checked);
    if (latest.windows) showPlots(latest.windows[chosen]);
    else send({ window: setup.windows[chosen] });
  }
  socket.addEventListener("open", chooseWindow);
  socket.addEventListener("message", ({ data }) => {
    const message = JSON.parse(data);
    (message.form ? answer : show)(message);
  });
  socket.addEventListener("close", () => {
    document.querySelectorAll("button, #pace").forEach((control) => (control.disabled = true));
    if (latest.verdict) return;
    find("#window").disabled = true;
    write(find("#state"), "\u25b2 NO CONNECTION: what is shown is old");
    find("#state").classList.add("alarm");
  });

  write(find("#name"), setup.name);
  ["0.1x", "realtime", "10x", "100x", "1000x", "fast"].forEach((pace) => find("#pace").add(new Option(pace)));
  find("#pace").addEventListener("change", ({ target }) => send({ do: "pace", pace: target.value }));
  find("#pause").addEventListener("click", () => send({ do: latest.paused ? "resume" : "pause" }));
  find("#step").addEventListener("click", () => send({ do: "step" }));
  find("#stop").addEventListener("click", () => confirm("End the run here? Its files are written as far as it has come.") && send({ do: "stop" }));
  find("#window").addEventListener("change", chooseWindow);
  for (const id of setup.steers ? [] : ["#pause", "#step", "#pace"]) {
    Object.assign(find(id), { disabled: true, title: "A device outside hiprig follows the run's clock" });
  }
  addEventListener("keydown", (event) => {
    const typing = event.target.matches("textarea, select:not(#pace), input:not([type=radio], [type=checkbox])");
    const button = { p: "#pause", s: "#step" }[event.key.toLowerCase()];
    if (button && !typing && !event.ctrlKey && !event.metaKey && !event.altKey) find(button).click();
  });
  buildForms(send);
})();
