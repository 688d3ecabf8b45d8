// Unpacks review mode's code and runs it. The page's policy allows both scripts by their hashes.
void (async () => {
  const digits = document.getElementById('program').textContent;
  const packed = new Blob([Uint8Array.from(atob(digits), (digit) => digit.charCodeAt(0))]);
  const script = document.createElement('script');
  script.textContent = await new Response(
    packed.stream().pipeThrough(new DecompressionStream('gzip')),
  ).text();
  document.body.append(script);
})();
