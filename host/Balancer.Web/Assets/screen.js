// The pages come whole from the server. This only keeps the live parts fresh, and shows a refusal without losing what was typed.
"use strict";

const offline = document.getElementById("offline");

async function ask(address, options) {
  try {
    const response = await fetch(address, options);
    offline.hidden = true;
    return response;
  } catch {
    offline.hidden = false;
    return null;
  }
}

async function showProblem(response, form) {
  const text = await response.text();
  const found = new DOMParser().parseFromString(text, "text/html").getElementById("problem");
  const problem = found ?? Object.assign(document.createElement("p"), { id: "problem", role: "alert", textContent: text });
  document.getElementById("problem")?.remove();
  (form.querySelector(":scope > .actions") ?? form).before(problem);
  return problem;
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (form.method === "get") return;
  event.preventDefault();
  if (form.ariaBusy) return;
  const fields = new FormData(form, event.submitter);
  form.ariaBusy = "true";
  const response = await ask(form.getAttribute("action"), { method: "POST", body: form.enctype.startsWith("multipart") ? fields : new URLSearchParams(fields) });
  if (response?.ok) {
    location.assign(response.url);
    return;
  }
  form.ariaBusy = null;
  (response ? await showProblem(response, form) : offline).scrollIntoView({ block: "center" });
});

// The browser's Back button can bring back a page with its form still busy, and its job long since changed.
addEventListener("pageshow", (event) => event.persisted && location.reload());

for (const panel of document.querySelectorAll("[data-poll]")) {
  const poll = async () => {
    const response = document.hidden ? null : await ask(panel.dataset.poll);
    if (response?.status === 205) {
      if (!document.querySelector("[aria-busy]")) location.reload();
    } else if (response?.ok) {
      panel.innerHTML = await response.text();
    }
    setTimeout(poll, panel.dataset.every ?? 300);
  };
  poll();
}

for (const preview of document.querySelectorAll("[data-preview]")) {
  const form = preview.closest("form");
  let latest = 0;
  const redraw = async () => {
    const mine = ++latest;
    const response = await ask(`${preview.dataset.preview}?${new URLSearchParams(new FormData(form))}`);
    if (!response || mine !== latest) return;
    if (response.ok) {
      preview.innerHTML = await response.text();
      document.getElementById("problem")?.remove();
    } else {
      showProblem(response, form);
    }
  };
  form.querySelector("details").addEventListener("input", redraw);

  // Enter in a field would press the form's first button, and so say that weights are on before they are.
  form.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input") && event.preventDefault());
}
