package org.ptabench.samplers.internal.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.ptabench.samplers.CheckpointException;
import org.ptabench.samplers.CheckpointStore;
import org.ptabench.samplers.Context;
import org.ptabench.samplers.SamplingException;

/**
 * The checkpoint format: a signature, a version, the CRC-32 of the rest, and then the run's
 * identity and state in Java's serial form.
 */
final class Checkpoints {
  /** Raise this with any change to a sampler's state or to the draws that it makes. */
  private static final int VERSION = 1;

  private static final int SIGNATURE = 0x50544143; // "PTAC"
  private static final int HEADER_BYTES = 2 * Integer.BYTES + Long.BYTES;
  private static final ObjectInputFilter OUR_CLASSES =
      ObjectInputFilter.Config.createFilter(
          "org.ptabench.samplers.**;java.lang.Object;java.lang.Enum;java.util.ArrayList;"
              + "java.util.CollSer;java.util.ImmutableCollections$*;!*");

  private final CheckpointStore store;
  private final Duration interval;

  /** Called only when there is a checkpoint to write or to read, which a short run never has. */
  private final Supplier<Identity> probe;

  private @Nullable Identity identity;
  private long lastSavedNanos = System.nanoTime();

  Checkpoints(CheckpointStore store, Context context, Supplier<Identity> probe) {
    this.store = store;
    this.interval = context.checkpointInterval();
    this.probe = probe;
  }

  void saveIfDue(Serializable state) {
    if (Duration.ofNanos(System.nanoTime() - lastSavedNanos).compareTo(interval) < 0) {
      return;
    }
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(new byte[HEADER_BYTES]);
      try (ObjectOutputStream objects = new ObjectOutputStream(out)) {
        objects.writeObject(identity());
        objects.writeObject(state);
      }
      byte[] bytes = out.toByteArray();
      ByteBuffer.wrap(bytes).putInt(SIGNATURE).putInt(VERSION).putLong(checksum(bytes));
      store.save(bytes);
    } catch (IOException e) {
      throw new SamplingException("cannot write the checkpoint " + store + ": " + e, e);
    }
    lastSavedNanos = System.nanoTime();
  }

  Optional<Serializable> load() {
    try {
      Optional<byte[]> bytes = store.load();
      return bytes.isEmpty() ? Optional.empty() : Optional.of(decode(bytes.get()));
    } catch (IOException | ClassNotFoundException e) {
      throw new CheckpointException(refusal("cannot be read (" + e + ")"), e);
    }
  }

  private Serializable decode(byte[] bytes) throws IOException, ClassNotFoundException {
    checkHeader(bytes);
    InputStream body = new ByteArrayInputStream(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES);
    try (ObjectInputStream objects = new ObjectInputStream(body)) {
      objects.setObjectInputFilter(OUR_CLASSES);
      Optional<String> difference = identity().difference((Identity) objects.readObject());
      if (difference.isPresent()) {
        throw new CheckpointException(refusal("is from a run with " + difference.get()));
      }
      return (Serializable) objects.readObject();
    }
  }

  private Identity identity() {
    if (identity == null) {
      identity = probe.get();
    }
    return identity;
  }

  private void checkHeader(byte[] bytes) {
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (bytes.length < HEADER_BYTES || header.getInt() != SIGNATURE) {
      throw new CheckpointException(refusal("is truncated, or is some other kind of file"));
    }
    int version = header.getInt();
    if (version != VERSION) {
      throw new CheckpointException(
          refusal("has format version " + version + ", and this release reads " + VERSION));
    }
    if (header.getLong() != checksum(bytes)) {
      throw new CheckpointException(refusal("is truncated or damaged"));
    }
  }

  private String refusal(String reason) {
    return "the checkpoint " + store + " " + reason + "; delete it to start afresh";
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES);
    return crc.getValue();
  }
}
