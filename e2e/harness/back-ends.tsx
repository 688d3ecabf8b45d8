// A page that shows one drawing through each back end, at full size, for drawing.spec.ts.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { bitmapOf } from '../../app/device/scene/bitmaps';
import { DrawingView } from '../../app/device/scene/DrawingView';
import { drawScene } from '../../src/draw/draw-scene';
import type { Appearance } from '../../src/draw/options';
import { drawingToSvg } from '../../src/draw/output/svg';
import { parseStoryboard } from '../../src/storyboard/parse';
import { sceneById } from '../../src/storyboard/scene';
import '@fontsource-variable/inter/wght.css';

const root = createRoot(document.body.appendChild(document.createElement('main')));

async function showScene(xml: string, sceneId: string, appearance: Appearance) {
  const storyboard = parseStoryboard(xml);
  const drawing = drawScene(storyboard, sceneById(storyboard, sceneId)!, { appearance });
  const bitmap = await bitmapOf(drawing, 1);
  flushSync(() =>
    root.render(
      <div id="back-ends" style={{ display: 'inline-flex', height: drawing.height }}>
        <DrawingView drawing={drawing} />
        <img src={bitmap} alt="" />
        <div dangerouslySetInnerHTML={{ __html: drawingToSvg(drawing) }} />
      </div>,
    ),
  );
  await document.querySelector('img')!.decode();
}

Object.assign(window, { showScene });
