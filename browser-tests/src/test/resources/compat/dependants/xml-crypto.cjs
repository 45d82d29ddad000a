// Signs a part of a document, and checks it as it is and as a forger would have it.
const { generateKeyPairSync } = require('node:crypto');
const { DOMParser } = require('@xmldom/xmldom');
const { SignedXml } = require('xml-crypto');

const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });

for (const canonical of [EXCLUSIVE, 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315']) {
  const signer = new SignedXml({
    privateKey,
    canonicalizationAlgorithm: canonical,
    signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
  });
  signer.addReference({
    xpath: "//*[local-name(.)='Assertion']",
    transforms: ['http://www.w3.org/2000/09/xmldsig#enveloped-signature', canonical],
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
  });
  signer.computeSignature(
    '<p:Response xmlns:p="urn:p" xmlns="urn:a"><Assertion ID="a1"><Issuer/><Name>ada</Name></Assertion></p:Response>',
    { prefix: 'ds', location: { reference: "//*[local-name(.)='Issuer']", action: 'after' } },
  );
  const signed = signer.getSignedXml();
  console.log(signed.replace(/(?<=SignatureValue>)[^<]+/, ''));

  for (const xml of [signed, signed.replace('ada', 'eve')]) {
    const checker = new SignedXml({ publicCert: publicKey });
    checker.loadSignature(
      checker.findSignatures(new DOMParser().parseFromString(xml, 'text/xml'))[0],
    );
    console.log('is valid:', checker.checkSignature(xml), checker.getSignedReferences());
  }
}
