"use strict";

/** Books the item as the form shows it now, which may differ from what was asked. */
window.storeShownItem = ({value}) => {
  const form = document.getElementById("item");
  if (!form.reportValidity()) return;
  const fields = [...new FormData(form)].map(([name, text]) => [`form.${name}`, text]);
  window.storeItem({value, ...Object.fromEntries(fields)});
};
