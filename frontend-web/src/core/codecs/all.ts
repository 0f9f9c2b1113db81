import { encode } from "fast-png";
import type { Service } from "../services.ts";
import { archiveServices } from "./archives.ts";
import { wavServices } from "./wav.ts";
import { zstdServices } from "./zstd.ts";

const encodePng: Service = (rgb, width, height) => encode({ data: rgb, width, height, channels: 3 });

export async function codecs(): Promise<Record<string, Service>> {
  const [archives, zstd] = await Promise.all([archiveServices(), zstdServices()]);
  return { ...archives, ...zstd, ...wavServices(), encodePng };
}
