package understudy.xquery.update;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import understudy.xpath.v3.Rows;

class UpdatesTest {
  @TestFactory
  Stream<DynamicTest> applyInTheOrderOfTheSpecification() {
    return Rows.of(
        """
        <a><b/></a> transform with { delete node b, insert node <c/> after b } ==> <a><c/></a>
        <a><b/></a> transform with { insert node <c/> into ., replace value of node . with 'x' } ==> <a>x</a>
        <a><b/></a> transform with { insert node <z/> as last into ., insert node <y/> as first into . } ==> <a><y/><b/><z/></a>
        <a i="1" j="2"/> transform with { rename node @i as 'j', delete node @j } ==> <a j="1"/>
        count((<a>x<b/>y</a> transform with { delete node b })/text()) ==> 1
        let $a := <a/> return ($a transform with { rename node . as 'b' }, $a) ==> <b/> <a/>
        """);
  }

  @TestFactory
  Stream<DynamicTest> conflicts() {
    return Rows.of(
        """
        <a/> transform with { rename node . as 'b', rename node . as 'c' } ==> XUDY0015
        <a><b/></a> transform with { replace node b with <c/>, replace node b with <d/> } ==> XUDY0016
        <a i="1"/> transform with { insert node attribute i { 2 } into . } ==> XUDY0021
        <a xmlns:p="urn:1"/> transform with { rename node . as QName('urn:2', 'p:a') } ==> XUDY0023
        copy $c := <a/> modify delete node /r/a return $c ==> XUDY0014
        """);
  }

  @TestFactory
  Stream<DynamicTest> targets() {
    return Rows.of(
        """
        insert node <c/> into //none ==> XUDY0027
        insert node <c/> into //a ==> XUTY0005
        insert node <c/> before <a/> ==> XUDY0029
        replace node /r/a[1]/@i with <b/> ==> XUTY0011
        count(delete node //a) ==> XUST0001
        """);
  }
}
