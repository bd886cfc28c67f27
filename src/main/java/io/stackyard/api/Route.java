package io.stackyard.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What the OpenAPI document says of a route, beyond what its signature tells. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Route {
  /** What it does, in a line. */
  String value();

  /** The fields of a body that the method reads itself, since it takes further ones. */
  Class<?> body() default void.class;

  /** The record in an answer that the method builds as a {@code Response}. */
  Class<?> answer() default void.class;

  int status() default 200;

  /** The media types of an answer that is a file. */
  String[] file() default {};

  Query[] query() default {};

  /** A parameter of the query. */
  @interface Query {
    String name();

    String means();

    /** The spelling of the command's option, which is taken too. */
    String also() default "";
  }
}
