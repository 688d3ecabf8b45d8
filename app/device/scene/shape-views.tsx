import type { ReactElement, ReactNode } from 'react';
import type { ImageNode, PathNode, TextNode } from '../../../src/draw/drawing';
import { cssFontFamily } from '../../../src/layout/text/font';

/** SVG text, since only that can be pinned to a baseline and a width whichever font has loaded. */
export function TextView({ node }: { readonly node: TextNode }): ReactNode {
  if (node.runs.length === 0) return null;
  return (
    <svg className="drawing-shape" role="presentation">
      {node.runs.map(({ text, x, y, width, font, color, decoration }, index) => (
        <text
          key={index}
          x={x}
          y={y}
          textLength={width}
          lengthAdjust="spacingAndGlyphs"
          fill={color}
          fontFamily={cssFontFamily(font)}
          fontSize={font.size}
          fontWeight={font.weight}
          fontStyle={font.italic ? 'italic' : undefined}
          textDecoration={decoration}
        >
          {text}
        </text>
      ))}
    </svg>
  );
}

export function PathView({ node }: { readonly node: PathNode }): ReactElement {
  const { path, x, y, scale, fill = 'none', stroke } = node;
  return (
    <svg className="drawing-shape" aria-hidden>
      <path
        d={path}
        transform={`translate(${x} ${y}) scale(${scale})`}
        fill={fill}
        stroke={stroke?.color}
        strokeWidth={stroke?.width}
        strokeDasharray={stroke?.dashes?.join(' ')}
      />
    </svg>
  );
}

export function ImageView({ node }: { readonly node: ImageNode }): ReactElement {
  const { frame, url, tint } = node;
  const place = { left: frame.x, top: frame.y, width: frame.width, height: frame.height };
  return tint ? (
    <div
      className="drawing-image"
      style={{ ...place, backgroundColor: tint, maskImage: `url("${url}")` }}
    />
  ) : (
    <img className="drawing-image" style={place} src={url} alt="" draggable={false} />
  );
}
