import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { drawScene } from '../../src/draw/draw-scene';
import { scenesOf } from '../../src/storyboard/scene';
import { bitmapOf } from '../device/scene/bitmaps';
import { loadSample } from './samples';
import type { Sample } from './samples';

const SCALE = 0.5;

/** A few of a sample's scenes, drawn as the editor draws them. */
export function SamplePictures({ sample }: { readonly sample: Sample }): ReactElement {
  const [urls, setUrls] = useState<readonly string[]>([]);
  useEffect(() => {
    const leaving = new AbortController();
    // The card works without its pictures, and opening the sample reports the same failure.
    picturesOf(sample, leaving.signal).then(setUrls, () => undefined);
    return () => leaving.abort();
  }, [sample]);
  return (
    <span className="start-pictures">
      {urls.map((url) => (
        <img key={url} src={url} alt="" />
      ))}
    </span>
  );
}

async function picturesOf(sample: Sample, signal: AbortSignal): Promise<string[]> {
  const [storyboard] = (await loadSample(sample)).storyboards.values();
  const urls: string[] = [];
  for (const scene of scenesOf(storyboard!).filter(({ id }) => sample.shownScenes.includes(id))) {
    signal.throwIfAborted();
    urls.push(await bitmapOf(drawScene(storyboard!, scene), SCALE));
  }
  return urls;
}
