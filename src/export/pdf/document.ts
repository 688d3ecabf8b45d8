import PDFDocument from 'pdfkit';

const BATCH_LENGTH = 1 << 16;

/**
 * PDFKit keeps a buffer for every operator until its page ends, and the map of a large flow has
 * millions. This hands them over in batches, for a fraction of the memory.
 */
export class BatchedDocument extends PDFDocument {
  #operators: string[] = [];
  #length = 0;

  override addContent(operator: string): this {
    this.#operators.push(operator);
    this.#length += operator.length;
    if (this.#length > BATCH_LENGTH) this.#handOver();
    return this;
  }

  override addPage(options?: PDFKit.PDFDocumentOptions): this {
    this.#handOver();
    super.addPage(options);
    return this;
  }

  override end(): void {
    this.#handOver();
    super.end();
  }

  #handOver(): void {
    if (this.#operators.length > 0) super.addContent(this.#operators.join('\n'));
    [this.#operators, this.#length] = [[], 0];
  }
}
