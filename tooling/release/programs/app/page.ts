// A refusal is reported even if the code that met it carries on.
const violations: string[] = [];
document.addEventListener("securitypolicyviolation", ({ blockedURI }) => {
  violations.push(blockedURI);
  if (blockedURI !== "inline") return;
  const output = document.body.appendChild(document.createElement("output"));
  output.textContent = JSON.stringify({ result, violations });
});

const { result } = await import("./app.ts");

// Reports come in order, so this one, made on purpose, shows that the policy holds and that none is still to come.
document.body.appendChild(Object.assign(document.createElement("script"), { textContent: "0" }));

export {};
