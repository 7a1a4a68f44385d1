<script setup lang="ts">
import { onMounted, onUnmounted, ref } from "vue";
import { startExplorer } from "./explorer.js";

const root = ref<HTMLElement>();
let stop: (() => void) | undefined;
onMounted(() => (stop = startExplorer(root.value!)));
onUnmounted(() => stop?.());
</script>

<template>
  <div ref="root" class="explorer">
    <form id="expression-form">
      <label for="expression">f(z)&nbsp;=</label>
      <input id="expression" autocapitalize="off" autocomplete="off" spellcheck="false" aria-describedby="problem" />
      <button>Draw</button>
    </form>
    <p id="problem" role="alert"></p>
    <div
      id="plane"
      tabindex="0"
      role="application"
      aria-label="The complex plane. Arrow keys pan, plus and minus zoom, Enter picks the centre."
    >
      <canvas id="colours"></canvas>
      <canvas id="axes"></canvas>
    </div>
    <div class="bar">
      <output id="reading"></output>
      <button id="zoom-in" aria-label="Zoom in">+</button>
      <button id="zoom-out" aria-label="Zoom out">−</button>
      <button id="reset">Reset</button>
    </div>
    <form id="digits-form">
      <label for="point">z&nbsp;=</label>
      <input id="point" value="1 + i" autocapitalize="off" autocomplete="off" spellcheck="false" />
      <button>100 digits</button>
    </form>
    <output id="digits"></output>
  </div>
</template>

<style scoped>
form,
.bar {
  display: flex;
  gap: 8px;
  align-items: center;
  margin: 10px 0;
}
input,
button {
  padding: 6px 12px;
  border: 1px solid var(--vp-c-border);
  border-radius: 6px;
  font-size: 16px;
}
input {
  flex: 1;
  min-width: 0;
  font-family: var(--vp-font-family-mono);
}
button {
  flex: none;
  background: var(--vp-c-default-soft);
}
:focus-visible {
  outline: 3px solid var(--vp-c-brand-1);
}
#problem {
  margin: 0 0 8px;
  color: var(--vp-c-danger-1);
  overflow-wrap: anywhere;
}
#plane {
  position: relative;
  height: min(62vh, 100vw);
  background: #808080;
  cursor: crosshair;
  touch-action: none;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
output {
  display: block;
  font: 13px/1.4 var(--vp-font-family-mono);
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
#reading {
  flex: 1;
  min-height: 2.8em;
}
</style>
