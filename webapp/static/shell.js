"use strict";

/** What every page does in the browser. */
window.Stackyard = (() => {
  const SEARCH_PAUSE = 250;
  const NOTICE_TIME = 6000;
  let leaving = false;
  let searchTimer = 0;
  let noticeTimer = 0;

  const on = (type, selector, handle) =>
    document.addEventListener(type, event => {
      const target = event.target.closest?.(selector);
      if (target) handle(target, event);
    });

  /** Keeps a click from acting, and says why at the field that is in its way. */
  function stop(event, field, words) {
    event.stopImmediatePropagation();
    event.preventDefault();
    field.setCustomValidity(words);
    field.reportValidity();
    field.setCustomValidity("");
  }

  // Any other action loads the page anew, and a row that is being typed would be lost.
  on("input", ".draft", row => (row.dataset.typed = "true"));
  document.addEventListener("click", event => {
    const row = document.querySelector(".draft[data-typed]");
    const control = event.target.closest("main :is(a[href], [data-call], [type=submit])");
    if (row && control && !row.contains(control)) stop(event, row.querySelector("input, select"), row.dataset.saveFirst);
  }, true);

  // A save loads the page anew. The reader stays where they were.
  const PLACE = `place ${location.pathname}`;
  const controls = () => [...document.querySelectorAll("main :is(button, summary, select, input:not([type=hidden]))")];
  const markOf = control => [control.form?.id, control.dataset.value, control.textContent.trim() || control.name].join();
  // A button is disabled while it saves, and so loses the focus.
  let focused = document.documentElement;
  document.addEventListener("focusin", event => (focused = event.target));
  function keepPlace() {
    const control = focused;
    sessionStorage.setItem(PLACE, JSON.stringify({at: Date.now(), top: scrollY, mark: markOf(control), form: control.form?.id}));
  }
  function returnToPlace() {
    const place = JSON.parse(sessionStorage.getItem(PLACE));
    sessionStorage.removeItem(PLACE);
    if (!place?.form || Date.now() - place.at > NOTICE_TIME || location.hash) return;
    const visible = controls().filter(control => control.checkVisibility());
    scrollTo(0, place.top);
    (visible.find(control => markOf(control) === place.mark) ?? visible.find(control => control.form?.id === place.form))?.focus();
  }

  // Any element can call a <p:remoteCommand>, which reads the parameters verb and value.
  on("click", "[data-call]", ({dataset}) => {
    if (leaving || (dataset.verb === "save" && document.body.classList.contains("working"))) return;
    window[dataset.call]({verb: dataset.verb ?? "", value: dataset.value ?? ""});
  });

  // Left to the browser, Enter would press the form's first submit button, which is a download.
  on("keydown", ":is(.sheet, .run, .saves-on-enter) :is(input, select)", (field, event) => {
    const verb = {Enter: "save", Escape: "cancel"}[event.key];
    if (!verb) return;
    if (event.key === "Enter") event.preventDefault();
    field.closest(".draft, .run, .saves-on-enter")?.querySelector(`[data-verb=${verb}]`)?.click();
  });

  // A scanner types the separator of a GS1 label as Ctrl+], which a field would drop.
  on("keydown", "[data-scan]", (field, event) => {
    if (!event.ctrlKey || event.altKey || (event.key !== "]" && event.code !== "BracketRight")) return;
    event.preventDefault();
    field.setRangeText("\x1d", field.selectionStart, field.selectionEnd, "end");
  });

  on("input", "input[type=search]", field => {
    clearTimeout(searchTimer);
    searchTimer = setTimeout(() => {
      field.dispatchEvent(new Event("change", {bubbles: true}));
      searchTimer = 0;
    }, SEARCH_PAUSE);
  });

  on("change", "[data-submit]", field => {
    if (field.files) {
      const large = [...field.files].find(file => file.size > field.dataset.mostBytes);
      field.setCustomValidity(large ? `${large.name}: ${field.dataset.tooLarge}` : "");
    }
    if (!field.form.reportValidity()) return;
    leaving = true;
    document.body.classList.add("working");
    field.form.requestSubmit();
  });
  on("dragenter", ".drop", zone => zone.classList.add("over"));
  on("dragleave", ".drop", zone => zone.classList.remove("over"));
  on("click", "[data-print]", () => print());
  on("click", ".menu-button", button => (button.ariaExpanded = button.ariaExpanded !== "true"));

  const closePopups = keep =>
    document.querySelectorAll(".popup[open]").forEach(popup => (popup.open = popup.contains(keep)));
  document.addEventListener("click", event => closePopups(event.target));
  document.addEventListener("keydown", event => event.key === "Escape" && closePopups(null));

  const removeNotices = kind => document.querySelectorAll(`#messages ${kind}`).forEach(notice => notice.remove());
  on("click", ".notice button", button => button.parentElement.remove());

  /** A confirmation fades by itself. An error stays until it is closed or replaced. */
  function fadeConfirmations() {
    clearTimeout(noticeTimer);
    noticeTimer = setTimeout(() => removeNotices(".ui-messages-info"), NOTICE_TIME);
  }

  document.addEventListener("DOMContentLoaded", () => {
    fadeConfirmations();
    returnToPlace();
    // On a low screen, the menu's last entries lie below its edge.
    const current = document.querySelector("#menu > nav [aria-current=page]");
    const list = current?.closest("nav");
    if (list) list.scrollTop = Math.max(0, current.getBoundingClientRect().bottom - list.getBoundingClientRect().bottom + 16);
    const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    document.querySelectorAll("[data-local-zone] option").forEach(option => {
      if (option.value === zone) option.selected = true;
    });
    // PrimeFaces announces only some answers, and a poll's is not among them.
    $.ajaxPrefilter((options, original, request) => {
      request.done(() => {
        document.getElementById("offline").hidden = true;
        leaving ||= Boolean(request.responseXML?.querySelector("redirect"));
        if (leaving) keepPlace();
      });
    });
    $(document)
      .on("pfAjaxStart", () => {
        document.body.classList.add("working");
        removeNotices(".ui-messages-error");
      })
      .on("pfAjaxError", (event, request) => (document.getElementById("offline").hidden = request.statusText === "abort"))
      .on("pfAjaxComplete", () => {
        document.body.classList.remove("working");
        fadeConfirmations();
      });
  });

  // A page that the back button brings from the browser's memory is out of date.
  window.addEventListener("pageshow", event => event.persisted && location.reload());

  function focusDraft(sheet) {
    const field = document.querySelector(`#${sheet} .draft :is(input, select)`);
    (field ?? document.getElementById(`${sheet}-add`)).focus({preventScroll: !field});
  }

  /** The extender of <p:chart>, whose widget is `this`. */
  function dressChart() {
    const style = getComputedStyle(document.documentElement);
    const colour = name => style.getPropertyValue(name).trim();
    const {type, data, options} = this.cfg.config;
    Object.assign(Chart.defaults, {color: colour("--muted"), borderColor: colour("--line")});
    Object.assign(Chart.defaults.font, {family: style.fontFamily, size: 13});
    Object.assign(options, {animation: false, maintainAspectRatio: false, locale: document.documentElement.lang});
    Object.assign(options.plugins.legend, {position: "bottom", labels: {usePointStyle: true, boxHeight: 8}});
    if (type === "scatter") {
      options.plugins.tooltip = {callbacks: {title: points => points[0].raw.label}};
    } else {
      options.scales[options.indexAxis ?? "x"].grid = {display: false};
      options.interaction = {mode: "index", intersect: false, axis: options.indexAxis ?? "x"};
    }
    data.datasets.forEach((series, i) =>
      Object.assign(series, {
        backgroundColor: colour(`--series-${(i % 6) + 1}`),
        borderColor: colour(`--series-${(i % 6) + 1}`),
        borderWidth: type === "bar" ? 0 : 2,
        borderRadius: 3,
        maxBarThickness: 44,
        pointStyle: ["circle", "rect", "triangle", "rectRot"][type === "bar" ? 1 : i % 4],
        pointRadius: series.data.length > 40 ? 1.5 : 4,
      }, series.limit && {borderColor: colour("--bad"), borderWidth: 2, borderDash: [6, 4], pointStyle: "line", pointRadius: 0}));
  }

  const busy = () => leaving || searchTimer !== 0 || !PrimeFaces.ajax.Queue.isEmpty();

  return {busy, dressChart, focusDraft, stop};
})();
