// Hipparcos's tiles at the top of the console.
"use strict";
const showTiles = (() => {
  const NOMINAL_SPIN = 168.75;


  function tile(id, alarming, headline, ...lines) {
    find(id).classList.toggle("alarm", alarming);
    if (headline) write(find("b", find(id)), headline);
    write(find("span", find(id)), lines.filter(Boolean).join("\n"));
  }

  function drawOrbit({ axis, eccentricity, anomaly }) {
    const minor = axis * Math.sqrt(Math.max(0, 1 - eccentricity ** 2));
    const set = (selector, attributes) => Object.entries(attributes).forEach(([name, value]) => find(selector).setAttribute(name, value));
    set("#orbit svg", { viewBox: `${-axis * (eccentricity + 1.12)} ${-1.12 * minor} ${2.5 * axis} ${2.24 * minor}` });
    set("#orbit ellipse", { cx: -axis * eccentricity, rx: axis, ry: minor });
    set("#orbit .cover", { r: setup.coverRadius });
    set("#orbit .craft", { cx: axis * (Math.cos(anomaly) - eccentricity), cy: -minor * Math.sin(anomaly), r: axis / 11 });
  }

  function drawSums(now) {
    const sums = [now.housekeeping.plus_z_sum_rtc, now.housekeeping.minus_z_sum_rtc];
    document.querySelectorAll("#sums label").forEach((row, i) => {
      Object.assign(find("meter", row), { max: Math.max(1, now.zLimit), value: sums[i] });
      write(find("i", row), `${sums[i]} of ${now.zLimit}`);
    });
    const inhibited = now.housekeeping.z_inhibited === 1;
    tile("#sums", inhibited, "", inhibited ? "\u25b2 z FIRINGS INHIBITED" : "z firings allowed");
  }

  return (now, shown) => {
    const has = (condition) => now.conditions.includes(condition);
    const mapper = has("occultation") ? "mapper occulted" : has("mapper-blind") ? "mapper blind" : "mapper observing";
    if (now.error == null) tile("#lock", true, "\u25b2 NO FILTER", mapper);
    else tile("#lock", !now.locked, now.locked ? "\u25cf LOCKED" : "\u25b2 LOST", `error ${rounded(now.error, 2)} arcsec`, mapper);
    tile("#estimator", false, shown.estimator, `${shown.gate} gate, gyros ${shown.gyros_selected}`,
      shown.monitor !== "none" && `monitor ${shown.monitor}`, shown.patch !== "none" && `patch ${shown.patch}`, shown.control === "false" && "control off");
    const off = 100 * (now.spin / NOMINAL_SPIN - 1);
    tile("#spin", Math.abs(off) > 2, `${Math.abs(off) > 2 ? "\u25b2 " : ""}${now.spin?.toFixed(2)}`, `${off < 0 ? "\u2212" : "+"}${Math.abs(off).toFixed(2)} % from nominal`);
    drawSums(now);
    tile("#orbit", false, `${Math.round(now.orbit.altitude)} km`, `perigee in ${clock(now.orbit.toPerigee)}`,
      (has("no-ground-cover") ? "no ground cover" : "in ground cover") + (has("eclipse") ? ", eclipse" : ""));
    drawOrbit(now.orbit);
  };
})();
