interface Link<T> {
  readonly value: T;
  next: Link<T> | undefined;
}

/** First in, first out, in constant time; `Array#shift` is linear once an array is long. */
export class Queue<T> {
  length = 0;
  private head: Link<T> | undefined = undefined;
  private tail: Link<T> | undefined = undefined;

  get first(): T | undefined {
    return this.head?.value;
  }

  push(value: T): void {
    const link = { value, next: undefined };
    if (this.tail) this.tail.next = link;
    else this.head = link;
    this.tail = link;
    this.length++;
  }

  shift(): T | undefined {
    const { head } = this;
    if (!head) return undefined;
    this.head = head.next;
    if (!this.head) this.tail = undefined;
    this.length--;
    return head.value;
  }
}
