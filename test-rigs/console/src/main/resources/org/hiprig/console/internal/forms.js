// The forms, built from the dictionary. The server checks every value again.
"use strict";
function buildForms(send) {
  const span = (field) => `${field.min} to ${field.max} ${field.unit}`;

  // Adds the controls for one field, and returns the function that reads them.
  function control(parent, field) {
    if (field.set) {
      const group = element(parent, "fieldset", { title: field.meaning });
      element(group, "legend", { textContent: field.name });
      const boxes = field.labels.map((label, bit) => {
        const wrapper = element(group, "label", { className: "check" });
        const box = element(wrapper, "input", { type: "checkbox", name: field.name, value: label, checked: field.fallback & (1 << bit) });
        wrapper.append(` ${label}`);
        return box;
      });
      return () => boxes.filter((box) => box.checked).map((box) => box.value);
    }
    const label = element(parent, "label", { title: field.meaning });
    const caption = element(label, "span", { textContent: field.name });
    if (field.labels.length > 0) {
      const select = element(label, "select", { name: field.name, required: true });
      if (field.fallback == null) select.add(new Option("choose", ""));
      field.labels.forEach((name, i) => select.add(new Option(name, name, false, i === field.fallback)));
      return () => select.value;
    }
    element(caption, "small", { textContent: span(field) });
    const input = element(label, "input", { type: "number", name: field.name, required: true, min: field.min, max: field.max, step: field.whole ? 1 : "any", value: field.fallback ?? "" });
    return () => input.value;
  }

  // The range and unit of set-parameter's value follow the parameter that is chosen.
  function followParameter(form) {
    const { name, value } = Object.fromEntries(["name", "value"].map((key) => [key, find(`.fields [name=${key}]`, form)]));
    name.addEventListener("change", () => {
      const field = setup.parameters.find((one) => one.name === name.value);
      if (!field) return;
      Object.assign(value, { min: field.min, max: field.max, step: field.whole ? 1 : "any", value: "", placeholder: `default ${field.fallback}` });
      write(find("small", value.parentNode), span(field));
      write(find(".meaning", form), field.meaning);
    });
  }

  // A form whose fields follow the kind that is chosen in it.
  function chooser(form, kinds, first, request) {
    if (kinds.length === 0) return form.closest("details").remove();
    const choice = form.elements.kind;
    const fields = find(".fields", form);
    let readers;
    kinds.forEach((kind) => choice.add(new Option(kind.name, kind.name, false, kind.name === first)));
    const rebuild = () => {
      const kind = kinds[choice.selectedIndex];
      fields.replaceChildren();
      write(find(".meaning", form), kind.meaning);
      write(find("output", form), "");
      readers = kind.arguments.map((field) => [field.name, control(fields, field)]);
      if (kind.name === "set-parameter") followParameter(form);
      if (kind.row?.length > 0) {
        const columns = kind.row.map((field) => `${field.name} (${field.labels.join(" or ") || span(field).trim()})`).join(", ");
        element(fields, "p", { className: "meaning", textContent: `One row to a line: ${columns}` });
        element(fields, "textarea", { name: "lines", rows: 4, required: true, ariaLabel: "Rows" });
      }
    };
    choice.addEventListener("change", rebuild);
    rebuild();
    onSubmit(form, () => request(choice.value, Object.fromEntries(readers.map(([name, read]) => [name, read()])), form.elements));
  }

  function onSubmit(form, request) {
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      send({ form: form.id, ...(await request()) });
    });
  }

  chooser(find("#telecommand"), setup.commands, setup.firstCommand, (command, given, inputs) => ({
    do: "telecommand", command, arguments: given, rows: inputs.lines?.value, radio: inputs.radio.checked, cycle: inputs.namedItem("cycle").value || undefined,
  }));
  chooser(find("#fault"), setup.faults, setup.faults[0]?.name, (fault, given, inputs) => ({
    do: "fault", arguments: { fault, ...given, for: inputs.lasting.value || undefined },
  }));
  find("#end-faults")?.addEventListener("click", () => send({ form: "fault", do: "end-faults" }));

  const patch = find("#patch").elements;
  const isYaml = (file) => /\.ya?ml$/i.test(file.name);
  const base64 = async (file) => btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
  let suggested = "";
  patch.files.addEventListener("change", async () => {
    const files = [...patch.files.files];
    const yaml = files.find(isYaml);
    const packed = files.some((file) => /\.(tc|jar|java)$/i.test(file.name));
    patch.files.setCustomValidity(packed ? "Code and packed patches cannot go up here. Choose the YAML file, or name the patch on the timeline." : "");
    if (!patch.files.reportValidity()) return;
    if (yaml) patch.text.value = await yaml.text();
    else if (files.length > 0 && ["", suggested].includes(patch.text.value)) {
      patch.text.value = suggested = `gains: {narrow: ${JSON.stringify(files[0].name)}}\n`;
    }
  });
  onSubmit(find("#patch"), async () => {
    const tables = await Promise.all([...patch.files.files].filter((file) => !isYaml(file)).map(async (file) => [file.name, await base64(file)]));
    return { do: "patch", text: patch.text.value, tables: Object.fromEntries(tables), monitor: patch.monitor.checked, radio: patch.radio.checked };
  });
}
