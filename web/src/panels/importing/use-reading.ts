import { useEffect, useState } from "preact/hooks";
import type { GivenFile, OpenOptions } from "../../core/file-protocol";
import { type Reading, readFiles } from "../../share/opening";

/** A slider moves faster than a large picture is cut. */
const pauseMilliseconds = 60;

/** The latest reading of the files. It is not current while another is on its way. Both arguments must be memoised. */
export function useReading(
  files: GivenFile[],
  options: Partial<OpenOptions>,
): { reading?: Reading; isCurrent: boolean } {
  const [latest, setLatest] = useState<{ reading: Reading; files: GivenFile[]; options: Partial<OpenOptions> }>();
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(async () => {
      const reading = await readFiles(files, options);
      if (isWanted) setLatest({ reading, files, options });
    }, pauseMilliseconds);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [files, options]);
  return { reading: latest?.reading, isCurrent: latest?.files === files && latest.options === options };
}
